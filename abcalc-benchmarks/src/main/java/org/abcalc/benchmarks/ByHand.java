package org.abcalc.benchmarks;

import static java.math.BigDecimal.ONE;
import static java.math.MathContext.DECIMAL128;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.util.Set;

/** The formulas written in Java on {@code BigDecimal} and Big-Math, with the inputs by position. */
final class ByHand {
    static final Set<Workload> WORKLOADS =
            Set.of(Workload.PRICE, Workload.RULE, Workload.RATIO, Workload.LOAN, Workload.SCIENCE);

    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal LEAST_SCORE = BigDecimal.valueOf(150);
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

    private ByHand() {}

    static Evaluator of(Workload workload) {
        return switch (workload) {
            case PRICE ->
                row -> at(row, 0)
                        .multiply(at(row, 1))
                        .multiply(ONE.subtract(at(row, 2)))
                        .add(at(row, 3));
            case RULE ->
                row -> (at(row, 0).compareTo(THOUSAND) > 0 && row.values[1].equals("DE"))
                        || at(row, 2).multiply(TWO).compareTo(LEAST_SCORE) >= 0;
            case RATIO ->
                row -> at(row, 0)
                        .add(at(row, 1))
                        .divide(at(row, 2).subtract(at(row, 3)), DECIMAL128)
                        .multiply(HUNDRED);
            case LOAN ->
                row -> at(row, 0)
                        .multiply(at(row, 1))
                        .divide(ONE.subtract(ONE.add(at(row, 1)).pow(-360, DECIMAL128)), DECIMAL128);
            case SCIENCE -> row -> science(at(row, 0), at(row, 1));
            default -> throw new IllegalArgumentException(workload.name());
        };
    }

    private static BigDecimal science(BigDecimal x, BigDecimal y) {
        BigDecimal wave =
                BigDecimalMath.sin(x, DECIMAL128).multiply(BigDecimalMath.exp(y.negate(), DECIMAL128), DECIMAL128);
        return BigDecimalMath.sqrt(x.multiply(x).add(y.multiply(y)), DECIMAL128).add(wave, DECIMAL128);
    }

    private static BigDecimal at(Row row, int index) {
        return (BigDecimal) row.values[index];
    }
}
