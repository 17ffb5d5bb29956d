package org.abcalc.core.operator;

import static org.abcalc.core.operator.CountingContext.stepsOf;
import static org.abcalc.core.operator.Operator.ADD;
import static org.abcalc.core.operator.Operator.AMPERSAND;
import static org.abcalc.core.operator.Operator.DIVIDE;
import static org.abcalc.core.operator.Operator.EQUAL;
import static org.abcalc.core.operator.Operator.IN;
import static org.abcalc.core.operator.Operator.JOIN;
import static org.abcalc.core.operator.Operator.LESS;
import static org.abcalc.core.operator.Operator.MULTIPLY;
import static org.abcalc.core.operator.Operator.NOT_EQUAL;
import static org.abcalc.core.operator.Operator.NOT_IN;
import static org.abcalc.core.operator.Operator.QUOTIENT;
import static org.abcalc.core.operator.Operator.REMAINDER;
import static org.abcalc.core.operator.Operator.SUBTRACT;
import static org.abcalc.core.operator.Operator.XOR;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.FirstUses;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;
import org.junit.jupiter.api.Test;

/** The prices that {@link Costs} states, which fast paths rely on. */
class PricesTest {
    private static final Context SCRATCH = new CountingContext(CountingContext.PLAIN);
    private static final List<Operator> ARITHMETIC =
            List.of(ADD, SUBTRACT, MULTIPLY, DIVIDE, QUOTIENT, REMAINDER, EQUAL, LESS);

    private static final List<Num> SHORT = List.of(
            Num.of(7),
            Num.of(-Long.MAX_VALUE),
            new SmallDecimal(2_500_000_000_000_000_000L, 18),
            decimal("1.23E-30"),
            fraction(1, 3),
            fraction(Long.MAX_VALUE, Long.MAX_VALUE - 2),
            fraction(3, 1L << 40),
            fraction(Long.MAX_VALUE, 1L << 62),
            fraction(-Long.MAX_VALUE, 7_450_580_596_923_828_125L));

    /** Each row holds one value in several ways. */
    private static final List<List<Num>> EQUALS = List.of(
            List.of(Num.of(2), new SmallDecimal(200, 2), new SmallDecimal(2_000_000_000_000_000_000L, 18)),
            List.of(decimal("-2.25"), new SmallDecimal(-2_250_000_000_000L, 12)),
            List.of(fraction(2, 3), fraction(2_000_000_000_000_000_002L, 3_000_000_000_000_000_003L)),
            List.of(decimal("3E30"), decimal("3" + "0".repeat(30))),
            List.of(decimal("1.7E61"), decimal("17" + "0".repeat(60))),
            List.of(
                    Num.rounded(new BigDecimal("1.5")),
                    Num.rounded(new BigDecimal("1.5" + "0".repeat(32))),
                    SCRATCH.arithmetic().multiply(Num.rounded(new BigDecimal("0.5")), Num.of(3))),
            List.of(decimal("1234567890123456789012345.678")));

    @Test
    void shortDecimalsAreFreeButForALongQuotient() {
        List<Num> decimals = SHORT.subList(0, 4);
        for (Num a : decimals) {
            for (Num b : decimals) {
                for (Operator operator : List.of(ADD, SUBTRACT, MULTIPLY, QUOTIENT, REMAINDER)) {
                    assertThat(price(a, operator, b))
                            .as("%s %s %s", a, operator, b)
                            .isZero();
                }
            }
        }
        assertThat(price(Num.of(Long.MAX_VALUE), DIVIDE, Num.of(3))).isZero();
        assertThat(price(Num.of(Long.MAX_VALUE), DIVIDE, Num.of(1L << 18))).isZero();
        assertThat(price(Num.of(1), DIVIDE, Num.of(1L << 62))).isPositive();
        assertThat(price(Num.of(Long.MAX_VALUE), DIVIDE, decimal("0.3"))).isPositive();
    }

    @Test
    void aFractionCostsMoreOnlyIfTheResultIsNotShort() {
        Num third = fraction(1, 3);
        for (Operator operator : List.of(ADD, SUBTRACT, MULTIPLY, DIVIDE)) {
            assertThat(price(third, operator, Num.of(7))).isEqualTo(Costs.FRACTION);
            assertThat(price(fraction(Long.MAX_VALUE, Long.MAX_VALUE - 2), operator, fraction(5, 11)))
                    .isGreaterThan(Costs.FRACTION);
        }
    }

    @Test
    void comparingAndRoundingShortNumbersIsFree() {
        for (Num a : SHORT) {
            for (Num b : SHORT) {
                assertThat(price(a, LESS, b) + price(a, EQUAL, b))
                        .as("%s and %s", a, b)
                        .isZero();
            }
            assertThat(stepsOf(context -> {
                        UnaryOperator.NEGATE.apply(a, 0, context);
                        UnaryOperator.NOT.apply(a, 0, context);

                        for (int places = -5; places <= Costs.WIDE_DIGITS; places++) {
                            context.arithmetic().round(a, places, RoundingMode.HALF_UP);
                        }
                    }))
                    .as("%s", a)
                    .isZero();
        }
    }

    @Test
    void shortEndsWhereALongDoes() {
        assertThat(List.of(
                        decimal("9223372036854775808"),
                        decimal("1E-37"),
                        decimal("922337203685477580.9"),
                        SCRATCH.arithmetic().divide(fraction(1, 1L << 62), Num.of(2)),
                        Num.rounded(BigDecimal.ONE)))
                .noneMatch(Num::isShort);
    }

    @Test
    void exactWorkOnWideNumbersHasAFlatPrice() {
        Num wide = decimal("9".repeat(38));
        for (Operator operator : List.of(ADD, SUBTRACT, MULTIPLY, EQUAL, LESS)) {
            assertThat(price(wide, operator, decimal("0.5"))).isEqualTo(Costs.WIDE);
        }
        assertThat(price(wide, REMAINDER, Num.of(7))).isEqualTo(Costs.WIDE_QUOTIENT);
        assertThat(price(decimal("1E5000"), ADD, Num.of(1))).isGreaterThan(1000);
    }

    @Test
    void equalNumbersCostTheSame() {
        for (Operator operator : Operator.values()) {
            for (List<Num> lefts : EQUALS) {
                for (List<Num> rights : EQUALS) {
                    List<Long> prices = new ArrayList<>();
                    lefts.forEach(a -> rights.forEach(b -> prices.add(price(a, operator, b))));
                    assertThat(prices).as("%s %s %s", lefts, operator, rights).containsOnly(prices.get(0));
                }
            }
        }
    }

    @Test
    void equalNumbersTakeTheSameMemory() {
        for (List<Num> equals : EQUALS) {
            assertThat(equals.stream().map(x -> Sizes.of(list(x))).distinct())
                    .as("%s", equals)
                    .hasSize(1);
        }
    }

    @Test
    void shortTextsDaysAndTruthsHaveTheirPrices() {
        Text text = new Text("x".repeat(Costs.SHORT_CHARS));
        DateValue day = DateValue.of(LocalDate.of(2024, 2, 29));
        Value[] few = IntStream.range(0, Costs.FEW_ITEMS).mapToObj(Num::of).toArray(Value[]::new);

        assertThat(price(text, EQUAL, text)).isZero();
        assertThat(price(new Char('x'), NOT_EQUAL, new Text("x"))).isZero();
        assertThat(price(text, EQUAL, Null.VALUE)).isZero();
        assertThat(price(text, IN, list(new Text("y"), text))).isZero();
        assertThat(price(Num.of(-1), NOT_IN, list(few))).isZero();
        assertThat(price(day, LESS, day)).isZero();
        assertThat(price(day, EQUAL, day)).isZero();
        assertThat(price(Bool.TRUE, XOR, Bool.FALSE)).isZero();
        assertThat(price(day, ADD, new PeriodValue(1, Duration.ofDays(3)))).isEqualTo(Costs.DAYS);
        assertThat(price(day, SUBTRACT, day)).isEqualTo(Costs.DAYS);
        for (Operator operator : List.of(ADD, JOIN, AMPERSAND)) {
            assertThat(price(new Text("x".repeat(30)), operator, new Text("y".repeat(20))))
                    .isEqualTo(Costs.JOIN);
        }
    }

    @Test
    void aSettledTextCostsTheSameEachTime() {
        Text piece = new Text("é".repeat(1000));
        Text rope = piece.join(piece, SCRATCH);
        Text uncounted = new Text("é".repeat(2000));
        Sizes.settle(list().append(RecordValue.of(Map.of("notes", list(rope, uncounted)), SCRATCH), SCRATCH));

        for (Text text : List.of(rope, uncounted)) {
            assertThat(stepsOf(context -> Indexing.get(text, Num.of(5), false, context)))
                    .isZero();
        }
    }

    @Test
    void dataToLoadIsPaidOnceAtAPriceThatRisesByTwentieths() {
        FirstUses uses = new FirstUses();

        assertThat(stepsOf(context -> IntStream.range(0, 100).forEach(i -> uses.charge(i % 7, 1000, context))))
                .isEqualTo(50 + 100 + 150 + 200 + 250 + 300 + 350);
    }

    /** Returns the steps up to the result or the refusal. */
    private static long price(Value left, Operator operator, Value right) {
        return stepsOf(context -> {
            try {
                operator.apply(left, right, context);
            } catch (CalculatorException e) {
                assertThat(ARITHMETIC).doesNotContain(operator);
            }
        });
    }

    private static ListValue list(Value... items) {
        return ListValue.of(items, SCRATCH);
    }

    private static Num decimal(String digits) {
        return Num.of(new BigDecimal(digits));
    }

    private static Num fraction(long top, long bottom) {
        return SCRATCH.arithmetic().divide(Num.of(top), Num.of(bottom));
    }
}
