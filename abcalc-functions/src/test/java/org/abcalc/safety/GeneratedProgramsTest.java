package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

class GeneratedProgramsTest {
    private static final Calculator CALC = Calculators.standard();

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(seed = "1", tries = 4000, shrinking = ShrinkingMode.OFF)
    void programsAgreeWithTheReference(@ForAll("seeds") long seed) {
        RandomProgram program = new RandomProgram(seed);
        Object expected;
        try {
            expected = program.expected();
        } catch (Reference.Open open) {
            expected = open;
        }
        Assume.that(!(expected instanceof Reference.Open));
        Object outcome = Promises.outcome(() -> CALC.evaluate(program.withVariables(), program.literals));
        assertThat(outcome instanceof CalculatorException failure ? failure.kind() : Reference.of((Value) outcome))
                .as("%s gave %s", program.withLiterals(), outcome)
                .isEqualTo(expected);
    }

    @Property(seed = "2", tries = 3000, shrinking = ShrinkingMode.OFF)
    void foldedAndUnfoldedTreesAgree(@ForAll("seeds") long seed) {
        RandomProgram program = new RandomProgram(seed);
        assertThat(described(program.withLiterals(), Map.of()))
                .as(program.withLiterals())
                .isEqualTo(described(program.withVariables(), program.literals));
    }

    private static List<Object> described(String text, Map<String, Object> variables) {
        Object outcome = Promises.outcome(() -> CALC.evaluate(text, variables));
        return outcome instanceof CalculatorException failure
                ? List.of(failure.kind(), failure.reason())
                : List.of(outcome, ((Value) outcome).isExact());
    }

    @Property(seed = "3", tries = 1000)
    void everyValueReadsBack(@ForAll("objects") Object object) {
        Value value = Value.of(object);
        assertThat(Calculators.of("locale=und").evaluate(value.toString())).isEqualTo(value);
        Promises.readsBack(value, CALC.format(value), CALC);
    }

    @Provide
    Arbitrary<Object> objects() {
        Arbitrary<String> strings = Arbitraries.oneOf(
                Arbitraries.strings().all().ofMaxLength(6),
                Arbitraries.strings()
                        .withChars("\"'`\\#;:{}/*\n\r\t\u200b\ud83d\ude00a1")
                        .ofMaxLength(6),
                Arbitraries.of("if", "mod", "true", "pi", "USD5", "usd", "1 + 1"));
        Arbitrary<BigDecimal> numbers = Combinators.combine(
                        Arbitraries.bigIntegers(), Arbitraries.integers().between(-40, 40))
                .as(BigDecimal::new);
        Arbitrary<LocalDateTime> dates = Combinators.combine(
                        Arbitraries.longs().between(-62_135_596_800L, 253_402_300_799L),
                        Arbitraries.of(0, 1, 120_000_000, 999_999_999))
                .as((seconds, nanos) -> LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC));
        Arbitrary<ZoneOffset> offsets =
                Arbitraries.integers().between(-64_800, 64_800).map(ZoneOffset::ofTotalSeconds);
        Arbitrary<Value> periods = Combinators.combine(Arbitraries.shorts(), Arbitraries.longs())
                .as((months, nanos) ->
                        CALC.evaluate("m + d", Map.of("m", Period.ofMonths(months), "d", Duration.ofNanos(nanos))));
        Arbitrary<Object> scalars = Arbitraries.oneOf(List.of(
                strings,
                numbers,
                numbers.map(Value::percent),
                Arbitraries.chars().all(),
                Arbitraries.of(true, false, Value.of(null)),
                dates,
                Combinators.combine(dates, offsets).as(LocalDateTime::atOffset),
                periods));
        return Arbitraries.recursive(
                () -> scalars,
                inner -> Arbitraries.oneOf(List.of(
                        inner,
                        inner.list().ofMaxSize(3),
                        Arbitraries.maps(strings, inner).ofMaxSize(3))),
                0,
                3);
    }
}
