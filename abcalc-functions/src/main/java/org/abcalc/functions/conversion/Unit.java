package org.abcalc.functions.conversion;

import java.math.BigDecimal;

/**
 * A unit: x of it are (x + offset) × top / bottom × π<sup>piPower</sup> of its dimension's base unit.
 *
 * @param dimension what it measures, such as "length" or "data per time"
 */
record Unit(String dimension, BigDecimal top, BigDecimal bottom, int piPower, BigDecimal offset) {
    static final String FUEL_ECONOMY = "fuel economy";
    static final String FUEL_CONSUMPTION = "fuel consumption";

    /** The base unit of a dimension. */
    static Unit base(String dimension) {
        return new Unit(dimension, BigDecimal.ONE, BigDecimal.ONE, 0, BigDecimal.ZERO);
    }

    /** A plain factor. */
    static Unit of(BigDecimal factor) {
        return new Unit("", factor, BigDecimal.ONE, 0, BigDecimal.ZERO);
    }

    /** The product, which keeps this unit's dimension. Like every derived unit, it measures differences. */
    Unit times(Unit other) {
        return new Unit(
                dimension,
                top.multiply(other.top),
                bottom.multiply(other.bottom),
                piPower + other.piPower,
                BigDecimal.ZERO);
    }

    Unit inverse() {
        return new Unit(dimension, bottom, top, -piPower, BigDecimal.ZERO);
    }

    /** Tells whether both measure the same thing, one as the reciprocal of the other. */
    boolean isReciprocalOf(Unit other) {
        return (dimension.equals(FUEL_ECONOMY) && other.dimension.equals(FUEL_CONSUMPTION))
                || (dimension.equals(FUEL_CONSUMPTION) && other.dimension.equals(FUEL_ECONOMY));
    }

    Unit measuring(String other) {
        return new Unit(other, top, bottom, piPower, offset);
    }

    Unit shiftedBy(BigDecimal amount) {
        return new Unit(dimension, top, bottom, piPower, amount);
    }
}
