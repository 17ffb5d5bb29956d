/** Answers what a formula editor asks about a text. Start at {@link org.abcalc.core.editor.Editor}. */
@NullMarked
package org.abcalc.core.editor;

import org.jspecify.annotations.NullMarked;
