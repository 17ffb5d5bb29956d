package org.abcalc.core.check.warning;

import org.abcalc.Value;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/**
 * Where a value comes from, as far as a warning cares.
 *
 * @param sort what made it
 * @param constant the value, if it is written out
 */
record Origin(Sort sort, @Nullable Value constant) {
    static final Origin UNKNOWN = of(Sort.UNKNOWN);

    enum Sort {
        UNKNOWN,
        CONSTANT,
        PERCENT,
        /** Probably a rate, but not sure to be a percent: {@code IRR(…)}, or {@code vip ? 10% : 0}. */
        RATE,
        /** {@code 1 + 5%}. */
        FACTOR,
        /** A number that a percent has become: {@code Round(5%; 2)}. */
        FORMER_PERCENT,
        /** An angle in the calculator's unit. */
        ANGLE,
        /** An angle that was turned into radians. */
        RADIANS
    }

    static Origin of(Sort sort) {
        return new Origin(sort, null);
    }

    boolean is(Sort other) {
        return sort == other;
    }

    boolean isNumber() {
        return constant instanceof Num;
    }

    boolean isNumber(int number) {
        return Num.of(number).equals(constant);
    }

    @Nullable
    String text() {
        return constant != null && Kinds.isText(constant) ? constant.asString() : null;
    }

    /** Returns the origin of a value that has this one or another. */
    Origin or(Origin other) {
        if (equals(other)) {
            return this;
        }
        boolean isRate = (isPercentOrRate() && (other.isPercentOrRate() || other.isNumber()))
                || (isNumber() && other.isPercentOrRate());
        return isRate ? of(Sort.RATE) : UNKNOWN;
    }

    boolean isPercentOrRate() {
        return sort == Sort.PERCENT || sort == Sort.RATE;
    }
}
