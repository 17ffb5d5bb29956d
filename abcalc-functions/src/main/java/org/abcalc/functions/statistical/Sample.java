package org.abcalc.functions.statistical;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.jspecify.annotations.Nullable;

/** Numbers and their moments. Sums of powers are exact, so a large common offset costs no digits. */
final class Sample {
    /** Decimals up to this size are summed as they are, which is much faster than as fractions. */
    private static final int SHORT_BITS = 512;

    private static final int SHORT_SCALE = 160;
    private static final int STEPS_PER_SMALL_FACTOR = 12;
    private static final int STEPS_PER_SHORT_FACTOR = 50;

    private final Reals reals;
    private final List<Num> values;
    private @Nullable Real sum;

    Sample(Reals reals, List<Num> values) {
        this.reals = reals;
        this.values = values;
    }

    /** Multiplies lists of one length item by item, and adds the products. */
    static Real sumOfProducts(Reals reals, List<List<Num>> columns) {
        BigDecimal decimals = BigDecimal.ZERO;
        Real others = reals.of(0);
        for (int row = 0; row < columns.get(0).size(); row++) {
            BigDecimal product = shortProduct(reals, columns, row);
            if (product != null) {
                decimals = decimals.add(product);
                continue;
            }
            Real general = reals.of(columns.get(0).get(row));
            for (int column = 1; column < columns.size(); column++) {
                general = general.times(reals.of(columns.get(column).get(row)));
            }
            others = others.plus(general);
        }
        return others.plus(reals.of(decimals));
    }

    private static @Nullable BigDecimal shortProduct(Reals reals, List<List<Num>> columns, int row) {
        BigDecimal product = null;
        int bits = 0;
        for (List<Num> column : columns) {
            Num factor = column.get(row);
            bits += factor.bitSize();
            if (!factor.isDecimal() || bits > SHORT_BITS) {
                return null;
            }
            reals.noteInput(factor);
            reals.charge(bits < Long.SIZE ? STEPS_PER_SMALL_FACTOR : STEPS_PER_SHORT_FACTOR);
            product = product == null ? factor.decimal() : product.multiply(factor.decimal());
            if (Math.abs(product.scale()) > SHORT_SCALE) {
                return null;
            }
        }
        return product;
    }

    long size() {
        return values.size();
    }

    Real sumOfPowers(int exponent) {
        return sumOfProducts(reals, Collections.nCopies(exponent, values));
    }

    Real mean() {
        return sum().over(size());
    }

    /** The sum of the products of this sample's and the other's deviations from their means. */
    Real coDeviation(Sample other) {
        return sumOfProducts(reals, List.of(values, other.values)).minus(sum().times(other.mean()));
    }

    /** The sum of the squared deviations from the mean. */
    Real squaredDeviation() {
        return coDeviation(this);
    }

    /** The sum of a higher power of the deviations from the mean, by the binomial theorem. */
    Real deviationMoment(int exponent) {
        Real shift = mean().negate();
        Real moment = reals.of(size());
        long coefficient = 1;
        for (int k = 1; k <= exponent; k++) {
            coefficient = coefficient * (exponent - k + 1) / k;
            moment = moment.times(shift).plus(sumOfPowers(k).times(coefficient));
        }
        return moment;
    }

    /** The sum of the distances from the mean, which is twice that of the values above it. */
    Real absoluteDeviation() {
        Real mean = mean();
        List<Num> above = new ArrayList<>();
        for (Num value : values) {
            if (reals.of(value).minus(mean).signum() > 0) {
                above.add(value);
            }
        }
        return new Sample(reals, above).sum().minus(mean.times(above.size())).times(2);
    }

    private Real sum() {
        if (sum == null) {
            sum = sumOfPowers(1);
        }
        return sum;
    }
}
