package org.abcalc.embedding;

import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.CalculatorException.Kind.VALUE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.temporal.TemporalAmount;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValueTest {
    private final Calculator calc = Calculators.standard();

    private record Line(BigDecimal price, int qty) {}

    private record Order(List<Line> lines, Object lock) {}

    static Stream<Arguments> hostObjects() {
        return Stream.of(
                arguments(0.1f, "0.1"),
                arguments(0.1 + 0.2, "0.30000000000000004"),
                arguments(Double.parseDouble("2e23"), "200000000000000000000000"),
                arguments(-0.0, "0"),
                arguments(Long.MIN_VALUE, "-9223372036854775808"),
                arguments((byte) 7, "7"),
                arguments(new AtomicLong(5), "5"),
                arguments(new BigDecimal("1.500E+2"), "150"),
                arguments(BigInteger.TWO.pow(64), "18446744073709551616"),
                arguments(true, "true"),
                arguments('\'', "'\\''"),
                arguments(CharBuffer.wrap("1 + 1"), "\"1 + 1\""),
                arguments(DayOfWeek.MONDAY, "\"MONDAY\""),
                arguments(null, "null"),
                arguments(Optional.of(3), "3"),
                arguments(LocalDate.of(2020, 12, 15), "#2020-12-15#"),
                arguments(LocalDateTime.of(2020, 12, 15, 10, 10), "#2020-12-15T10:10:00#"),
                arguments(OffsetDateTime.parse("2020-12-15T10:10+01:00"), "#2020-12-15T10:10:00+01:00#"),
                arguments(Instant.EPOCH, "#1970-01-01T00:00:00Z#"),
                arguments(Date.from(Instant.EPOCH), "#1970-01-01T00:00:00Z#"),
                arguments(java.sql.Date.valueOf("2020-12-15"), "#2020-12-15#"),
                arguments(LocalTime.of(8, 30), "#8 hours 30 minutes#"),
                arguments(Period.of(1, 2, 3), "#1 year 2 months 3 days#"),
                arguments(Duration.ofMinutes(90), "#1 hour 30 minutes#"),
                arguments(new int[] {1, 2}, "(1; 2)"),
                arguments(new ArrayDeque<>(List.of(1, 2, 3)), "(1; 2; 3)"),
                arguments(Arrays.asList("a", null), "(\"a\"; null)"),
                arguments(Map.of("unit price", 2), "{\"unit price\": 2}"),
                arguments(new Line(BigDecimal.ONE, 2), "{price: 1; qty: 2}"));
    }

    @ParameterizedTest
    @MethodSource("hostObjects")
    void aHostPassesWhatItHasAndTheLiteralReadsBack(Object object, String literal) {
        assertThat(Value.of(object)).hasToString(literal);
        assertThat(calc.compile("x", "x").apply(new Object[] {object})).isEqualTo(Value.of(object));
        assertThat(calc.evaluate(literal)).isEqualTo(Value.of(object)).hasSameHashCodeAs(Value.of(object));
    }

    @Test
    void otherObjectsAndNonNumbersAreRefused() {
        failure(VALUE, () -> Value.of(Double.NaN));
        failure(VALUE, () -> calc.evaluate("x", Map.of("x", Float.POSITIVE_INFINITY)));
        failure(TYPE, () -> Value.of(Thread.currentThread()));
        failure(TYPE, () -> calc.evaluate("x.name", Map.of("x", String.class)));
    }

    @Test
    void recordsAndMapsAreReadFieldByField() {
        Order order = new Order(List.of(new Line(new BigDecimal("2.50"), 4)), new Object());
        Map<String, Object> variables = Map.of("order", order, "byYear", new TreeMap<>(Map.of(2020, 7)));
        assertThat(calc.evaluate("order.lines[0].PRICE * order[\"lines\"][^1].qty", variables)
                        .asInt())
                .isEqualTo(10);
        assertThat(calc.evaluate("Sum(Map(order.lines; l => l.price * l.qty))", variables)
                        .asInt())
                .isEqualTo(10);
        assertThat(calc.evaluate("byYear[2020]", variables).asInt()).isEqualTo(7);
        failure(TYPE, () -> calc.evaluate("order.lock", variables));
    }

    @Test
    void aLargeListIsNotCopiedToReadOneItem() {
        class Squares extends AbstractList<Long> implements RandomAccess {
            int reads;

            @Override
            public Long get(int index) {
                reads++;
                return (long) index * index;
            }

            @Override
            public int size() {
                return 1_000_000_000;
            }
        }
        Squares squares = new Squares();
        assertThat(calc.evaluate("l[1000] + Length(l)", Map.of("l", squares)).asInt())
                .isEqualTo(1_001_000_000);
        assertThat(squares.reads).isOne();
    }

    @Test
    void anInstantIsSeenInTheCalculatorsZone() {
        assertThat(Calculators.of("zone=Asia/Tokyo")
                        .evaluate("Hour(t)", Map.of("t", Instant.EPOCH))
                        .asInt())
                .isEqualTo(9);
    }

    @Test
    void accessorsThrowRatherThanTruncate() {
        failure(VALUE, () -> calc.evaluate("1.5").asInt());
        failure(VALUE, () -> calc.evaluate("2**31").asInt());
        failure(VALUE, () -> calc.evaluate("2**63").asLong());
        failure(VALUE, () -> calc.evaluate("1e400").asDouble());
        failure(VALUE, () -> calc.evaluate("#2020-12-15 10:00#").asLocalDate());
        failure(VALUE, () -> calc.evaluate("#2020-12-15#").asInstant());
        failure(VALUE, () -> calc.evaluate("#1 month#").asDuration());
        failure(VALUE, () -> calc.evaluate("#1 hour#").asPeriod());
        failure(TYPE, () -> calc.evaluate("\"5\"").asBigDecimal());
        failure(TYPE, () -> calc.evaluate("null").asString());
    }

    @Test
    void numbersKeepTheirExactness() {
        Value third = calc.evaluate("2/6");
        assertThat(List.of(third.numerator(), third.denominator())).hasToString("[1, 3]");
        assertThat(calc.evaluate("x * 3", Map.of("x", third)).asInt()).isOne();
        assertThat(third).isEqualTo(calc.evaluate("1/3")).isNotEqualTo(Value.of(third.asBigDecimal()));
        assertThat(calc.evaluate("1e2").asBigDecimal()).hasToString("100");
        assertThat(calc.evaluate("x + 1", Map.of("x", Value.approximate(BigDecimal.ONE)))
                        .isExact())
                .isFalse();
    }

    @Test
    void toJavaGivesPlainObjects() {
        assertThat(calc.evaluate("(1.50; 5%; 'a'; true; null; #2020-12-15#; #2 hours#; #1 month 1 day#; {a: 1})")
                        .toJava())
                .isEqualTo(Arrays.asList(
                        new BigDecimal("1.5"),
                        new BigDecimal("0.05"),
                        "a",
                        true,
                        null,
                        LocalDate.of(2020, 12, 15),
                        Duration.ofHours(2),
                        Period.of(0, 1, 1),
                        Map.of("a", BigDecimal.ONE)));
        TemporalAmount mixed = calc.evaluate("#1 month 2 hours#").asTemporalAmount();
        assertThat(LocalDateTime.of(2024, 1, 31, 0, 0).plus(mixed)).isEqualTo("2024-02-29T02:00");
    }
}
