/** The {@code abcalc} command: one formula, a file of them, or an interactive console. */
@NullMarked
package org.abcalc.cli;

import org.jspecify.annotations.NullMarked;
