package org.abcalc.core.notation.number;

/**
 * An unsigned decimal literal, whose value is {@code digits} × 10<sup>-scale</sup>.
 *
 * @param end the index after its last character
 * @param digits ASCII digits, without separators; there may be leading zeros
 * @param scale saturates near ±10<sup>15</sup>, so the caller must check it against the limits
 * @param grouped whether it has group separators
 * @param commaGrouped whether commas were read as group separators
 * @param hasZeroLedGroup whether a group starts with 0, as in {@code 1,000}
 */
public record NumberLiteral(
        int end, String digits, long scale, boolean grouped, boolean commaGrouped, boolean hasZeroLedGroup) {}
