/** Keeps variables and functions from one text to the next. Start at {@link org.abcalc.core.session.MemorySession}. */
@NullMarked
package org.abcalc.core.session;

import org.jspecify.annotations.NullMarked;
