package org.abcalc.core.error;

import org.abcalc.Edit;

/**
 * A proposed edit.
 *
 * @param offset the index of the first char to replace
 * @param length how many chars to replace
 * @param replacement the new text
 */
public record Replacement(int offset, int length, String replacement) implements Edit {}
