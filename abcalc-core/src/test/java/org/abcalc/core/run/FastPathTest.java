package org.abcalc.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.abcalc.Calculator;
import org.abcalc.Value;

/** The packed, long and fraction paths give what plain BigInteger fractions give, above all where they overflow. */
class FastPathTest {
    private static final Calculator CALC =
            Calculator.builder().locale(Locale.US).build();

    record Fraction(BigInteger top, BigInteger bottom) {
        static Fraction of(BigInteger top, BigInteger bottom) {
            BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
            return new Fraction(top.divide(common), bottom.divide(common));
        }

        static Fraction of(BigDecimal decimal) {
            BigDecimal plain = decimal.setScale(Math.max(decimal.scale(), 0));
            return of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
        }

        Fraction apply(String operator, Fraction other) {
            BigInteger left = top.multiply(other.bottom);
            BigInteger right = other.top.multiply(bottom);
            BigInteger common = bottom.multiply(other.bottom);
            return switch (operator) {
                case "+" -> of(left.add(right), common);
                case "-" -> of(left.subtract(right), common);
                case "*" -> of(top.multiply(other.top), common);
                case "/" -> of(left, right);
                case "div" -> of(left.divide(right), BigInteger.ONE);
                default -> of(left.remainder(right), common);
            };
        }

        boolean isShort() {
            return top.abs().toString().length() <= 18 && bottom.toString().length() <= 18;
        }

        boolean isShortDecimal() {
            try {
                return new BigDecimal(top)
                                .divide(new BigDecimal(bottom))
                                .stripTrailingZeros()
                                .precision()
                        <= 100;
            } catch (ArithmeticException endless) {
                return false;
            }
        }
    }

    @Provide
    Arbitrary<BigDecimal> decimals() {
        Arbitrary<BigInteger> edges = Arbitraries.oneOf(
                Arbitraries.of(29, 31, 32, 50, 53, 57, 58, 59, 62, 63, 64).map(BigInteger.TWO::pow),
                Arbitraries.integers().between(0, 20).map(BigInteger.TEN::pow),
                Arbitraries.integers().between(0, 27).map(BigInteger.valueOf(5)::pow),
                Arbitraries.longs().between(0, 1000).map(BigInteger::valueOf),
                Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(0, 63))
                        .as((bits, shift) -> BigInteger.valueOf(bits >> shift)));
        Arbitrary<Integer> scales = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 3), Arbitraries.integers().between(-2, 20));
        return Combinators.combine(edges, Arbitraries.integers().between(-2, 2), Arbitraries.of(1, -1), scales)
                .as((edge, offset, sign, scale) ->
                        new BigDecimal(edge.add(BigInteger.valueOf(offset)).multiply(BigInteger.valueOf(sign)), scale));
    }

    @Provide
    Arbitrary<String> operators() {
        return Arbitraries.of("+", "-", "*", "/", "div", "mod");
    }

    @Property(seed = "1", tries = 20_000)
    void operatorsOnDecimals(
            @ForAll("decimals") BigDecimal a, @ForAll("operators") String operator, @ForAll("decimals") BigDecimal b) {
        if (b.signum() != 0) {
            verify(
                    CALC.evaluate("a " + operator + " b", Map.of("a", a, "b", b)),
                    Fraction.of(a).apply(operator, Fraction.of(b)));
        }
    }

    @Property(seed = "2", tries = 20_000)
    void operatorsOnFractions(
            @ForAll("decimals") BigDecimal a,
            @ForAll("decimals") BigDecimal b,
            @ForAll("operators") String operator,
            @ForAll("decimals") BigDecimal c,
            @ForAll("decimals") BigDecimal d) {
        if (b.signum() == 0 || c.signum() == 0 || d.signum() == 0) {
            return;
        }
        Fraction left = Fraction.of(a).apply("/", Fraction.of(b));
        Fraction right = Fraction.of(c).apply("/", Fraction.of(d));
        if (left.isShort() && right.isShort()) {
            Map<String, BigDecimal> variables = Map.of("a", a, "b", b, "c", c, "d", d);
            verify(CALC.evaluate("(a / b) " + operator + " (c / d)", variables), left.apply(operator, right));
            int order = left.apply("-", right).top().signum();
            assertThat(CALC.evaluate("a / b < c / d", variables).asBoolean()).isEqualTo(order < 0);
        }
    }

    @Property(seed = "3", tries = 10_000)
    void comparisons(@ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
        int order = a.compareTo(b);
        assertThat(CALC.evaluate("(a < b; a <= b; a = b; a != b; a >= b; a > b)", Map.of("a", a, "b", b))
                        .asList())
                .extracting(Value::asBoolean)
                .containsExactly(order < 0, order <= 0, order == 0, order != 0, order >= 0, order > 0);
    }

    @Property(seed = "4", tries = 10_000)
    void aHostsDecimalComesBackUnchangedAndWithoutTrailingZeros(@ForAll("decimals") BigDecimal a) {
        String plain = a.stripTrailingZeros().toPlainString();
        Value value = CALC.compile("-(-a)", "a").apply(a);
        assertThat(value).hasToString(plain).isEqualTo(Value.of(a)).hasSameHashCodeAs(Value.of(a));
        assertThat(value.asBigDecimal()).isEqualTo(new BigDecimal(plain));
    }

    @Property(seed = "5", tries = 10_000)
    void aHostsDoubleIsItsShortestDecimal(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(number) && number != 0) {
            BigDecimal decimal = Value.of(number).asBigDecimal().stripTrailingZeros();
            assertThat(Double.parseDouble(decimal.toString())).isEqualTo(number);
            for (RoundingMode side : new RoundingMode[] {RoundingMode.UP, RoundingMode.DOWN}) {
                BigDecimal shorter =
                        new BigDecimal(number).round(new MathContext(Math.max(decimal.precision() - 1, 1), side));
                assertThat(decimal.precision() == 1 || Double.parseDouble(shorter.toString()) != number)
                        .isTrue();
            }
        }
    }

    private static void verify(Value found, Fraction expected) {
        if (expected.isShort() || expected.isShortDecimal()) {
            assertThat(found.isExact()).as("%s is exact", expected).isTrue();
        }
        if (found.isExact()) {
            assertThat(new Fraction(found.numerator(), found.denominator())).isEqualTo(expected);
        }
        if (!expected.isShortDecimal()) {
            BigDecimal rounded =
                    new BigDecimal(expected.top()).divide(new BigDecimal(expected.bottom()), MathContext.DECIMAL128);
            assertThat(found.asBigDecimal()).isEqualByComparingTo(rounded);
            assertThat(found.asBigDecimal().toPlainString())
                    .isEqualTo(rounded.stripTrailingZeros().toPlainString());
        }
    }
}
