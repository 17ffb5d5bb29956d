package org.abcalc.core.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.number.Fractions;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every operator gives a value or a worded refusal for all kinds, under each setting that changes its meaning. */
class EveryKindTest {
    private static final Context SCRATCH = new CountingContext(CountingContext.PLAIN);

    private static final List<Settings> SETTINGS = IntStream.range(0, 8)
            .mapToObj(flags -> Calculator.builder()
                    .locale(Locale.US)
                    .nullsAsBlanks((flags & 1) != 0)
                    .numbersFromText((flags & 2) != 0)
                    .productsStayPercents((flags & 4) != 0)
                    .build()
                    .settings())
            .toList();

    private static final List<Value> VALUES = List.of(
            Null.VALUE,
            Bool.TRUE,
            Bool.FALSE,
            Num.of(0),
            Num.of(3),
            Fractions.of(-2, 3, 34),
            Num.rounded(new BigDecimal("1.5")),
            Num.of(new BigDecimal("1E30")),
            Percent.ZERO,
            Percent.ofAmount(Num.of(19), SCRATCH.arithmetic()),
            new Char('7'),
            new Text(""),
            new Text("12"),
            new Text("name"),
            DateValue.of(LocalDate.of(2024, 2, 29)),
            DateValue.of(ZonedDateTime.of(9999, 12, 31, 23, 0, 0, 0, ZoneOffset.ofHours(2))),
            new PeriodValue(0, Duration.ZERO),
            new PeriodValue(14, Duration.ofHours(5)),
            ListValue.of(new Value[0], SCRATCH),
            ListValue.of(new Value[] {Num.of(3), new Text("name"), Null.VALUE}, SCRATCH),
            RecordValue.of(Map.of("name", Num.of(3)), SCRATCH));

    @Test
    void everyKindIsTried() {
        assertThat(VALUES.stream().map(Value::kind)).contains(Value.Kind.values());
    }

    @ParameterizedTest
    @EnumSource
    void binaryOperators(Operator operator) {
        for (Value left : VALUES) {
            for (Value right : VALUES) {
                assertAnswered(left + " " + operator + " " + right, context -> operator.apply(left, right, context));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void unaryOperators(UnaryOperator operator) {
        for (Value operand : VALUES) {
            assertAnswered(operator + " " + operand, context -> operator.apply(operand, 2, context));
        }
    }

    @Test
    void indexesAndSlices() {
        for (Value target : VALUES) {
            for (Value key : VALUES) {
                for (boolean fromEnd : new boolean[] {false, true}) {
                    String name = target + "[" + key + "]";
                    assertAnswered(name, context -> Indexing.get(target, key, fromEnd, context));
                    assertAnswered(name, context -> Indexing.with(target, key, fromEnd, new Char('x'), context));
                    assertAnswered(name, context -> Indexing.slice(target, key, fromEnd, null, false, context));
                }
            }
        }
    }

    private static void assertAnswered(String name, Function<Context, Value> operation) {
        for (Settings settings : SETTINGS) {
            try {
                assertThat(operation.apply(new CountingContext(settings)).toString())
                        .as(name)
                        .isNotEmpty();
            } catch (CalculatorException refusal) {
                assertThat(refusal.kind())
                        .as(name)
                        .isNotIn(CalculatorException.Kind.HOST, CalculatorException.Kind.SYNTAX);
                assertThat(refusal.reason())
                        .as(name)
                        .doesNotContain(refusal.code())
                        .doesNotContainPattern("\\{\\w+}")
                        .contains(" ")
                        .endsWith(".");
            } catch (RuntimeException e) {
                throw new AssertionError(name, e);
            }
        }
    }
}
