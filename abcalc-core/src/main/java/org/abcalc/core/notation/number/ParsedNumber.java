package org.abcalc.core.notation.number;

/**
 * A whole text read as one number.
 *
 * @param negative whether it has a minus sign
 * @param literal its magnitude
 * @param percent whether it has a percent sign
 */
public record ParsedNumber(boolean negative, NumberLiteral literal, boolean percent) {}
