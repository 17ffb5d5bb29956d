package org.abcalc.core.notation.date;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.error.Message;

/** So many of one unit: a part of a period as it is written. */
record PeriodAmount(BigDecimal count, PeriodUnit unit) {
    private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000L);

    /** Adds up amounts. One that would split a month counts in days, 365 to the year and 30 to the month. */
    static TemporalLiteral.Span sum(List<PeriodAmount> amounts) {
        BigDecimal months = BigDecimal.ZERO;
        BigDecimal nanos = BigDecimal.ZERO;
        for (PeriodAmount amount : amounts) {
            BigDecimal inMonths = amount.count.multiply(BigDecimal.valueOf(amount.unit.months));
            long length = amount.unit.nanos;
            if (inMonths.scale() <= 0 || inMonths.stripTrailingZeros().scale() <= 0) {
                months = months.add(inMonths);
            } else {
                length = PeriodUnit.DAY.nanos * (amount.unit == PeriodUnit.YEAR ? 365 : 30L * amount.unit.months);
            }
            nanos = nanos.add(amount.count.multiply(BigDecimal.valueOf(length)));
        }
        BigInteger[] seconds =
                nanos.setScale(0, RoundingMode.HALF_EVEN).toBigInteger().divideAndRemainder(NANOS_PER_SECOND);
        if (months.toBigInteger().bitLength() >= Integer.SIZE
                || seconds[0].abs().bitLength() >= Long.SIZE) {
            throw new DateRefusal(Message.of("date.period-too-long"));
        }
        return new TemporalLiteral.Span(
                months.longValue(), Duration.ofSeconds(seconds[0].longValue(), seconds[1].longValue()));
    }

    /** Splits a period into the parts that are not zero, each with its sign; or into "0 seconds". */
    static List<PeriodAmount> split(long months, Duration duration) {
        List<PeriodAmount> parts = new ArrayList<>();
        add(parts, BigDecimal.valueOf(months / 12), PeriodUnit.YEAR);
        add(parts, BigDecimal.valueOf(months % 12), PeriodUnit.MONTH);
        boolean borrowed = duration.isNegative() && duration.getNano() > 0;
        long seconds = duration.getSeconds() + (borrowed ? 1 : 0);
        long nanos = duration.getNano() - (borrowed ? 1_000_000_000L : 0);
        add(parts, BigDecimal.valueOf(seconds / 86_400), PeriodUnit.DAY);
        add(parts, BigDecimal.valueOf(seconds / 3600 % 24), PeriodUnit.HOUR);
        add(parts, BigDecimal.valueOf(seconds / 60 % 60), PeriodUnit.MINUTE);
        add(
                parts,
                BigDecimal.valueOf(seconds % 60 * 1_000_000_000L + nanos, 9).stripTrailingZeros(),
                PeriodUnit.SECOND);
        return parts.isEmpty() ? List.of(new PeriodAmount(BigDecimal.ZERO, PeriodUnit.SECOND)) : parts;
    }

    private static void add(List<PeriodAmount> parts, BigDecimal count, PeriodUnit unit) {
        if (count.signum() != 0) {
            parts.add(new PeriodAmount(count, unit));
        }
    }

    /**
     * The sign to write before a part. A sign holds until the next one, so that "-1 hour 30 minutes" means what
     * "-1:30" does.
     */
    static String sign(List<PeriodAmount> parts, int index) {
        boolean negative = parts.get(index).count.signum() < 0;
        boolean wasNegative = index > 0 && parts.get(index - 1).count.signum() < 0;
        if (negative == wasNegative) {
            return "";
        }
        return negative ? "-" : "+";
    }
}
