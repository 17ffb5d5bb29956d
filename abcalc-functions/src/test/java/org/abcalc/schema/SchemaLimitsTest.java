package org.abcalc.schema;

import static org.abcalc.schema.Shop.CALC;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of these would not end, or would fill the heap, if shapes or paths could grow freely. */
class SchemaLimitsTest {
    private static String times(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    static Stream<Named<String>> texts() {
        return Stream.of(
                Named.of("doubling records", "x := a;" + "x := {l: x; r: x};".repeat(4000) + "x.l.r"),
                Named.of("deep lists", "x := a;" + "x := (x;);".repeat(4000) + "x[0]"),
                Named.of("a long path", "x := a;" + "x := x.a;".repeat(4000) + "x.n"),
                Named.of("doubling paths", "x := a;" + "x := n > 0 ? x.a : x.b;".repeat(4000) + "x.n"),
                Named.of("many records", "x := a;" + times(4000, i -> "if (n > 0) x := {f" + i + ": a};") + "x.n"),
                Named.of("many new fields", "x := a;" + times(4000, i -> "x.f" + i + " := x;") + "x.f1.n"),
                Named.of(
                        "a wide record that is read often",
                        "x := {" + times(1500, i -> "f" + i + ": a;") + "g: b};" + "x[n].n;".repeat(10_000)),
                Named.of(
                        "doubling calls",
                        "fn f0(x) => x.a;"
                                + times(60, i -> "fn f%d(x) => f%d(x.a) ?? f%d(x.b);".formatted(i + 1, i, i))
                                + "f60(a).n"),
                Named.of(
                        "a slow loop",
                        times(2000, i -> "v" + i + " := a;") + "while (n > 0) {"
                                + times(1999, i -> "v" + i + " := (v" + (i + 1) + ";);") + "}; v0"),
                Named.of("many paths below a long name", "x := m." + "k".repeat(100_000) + ";" + "x.a.n;".repeat(4000)),
                Named.of("many paths", times(12_000, i -> "m.k" + i + ".n;")));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aHostileTextGetsNoFalseErrorAndFewPaths(String text) {
        assertThat(CALC.check(text, NodeFormulas.NODE).problems()).noneMatch(problem -> problem.isError());
        assertThat(CALC.compile(text).paths()).isNotEmpty().hasSizeLessThan(10_010);
        String typed = text + "; a.";
        assertThat(CALC.complete(typed, typed.length(), NodeFormulas.NODE)).hasSize(6);
    }

    @Test
    void aWideSchemaIsCheckedAndCompleted() {
        Schema.Builder wide = Schema.builder();
        IntStream.range(0, 100_000).forEach(i -> wide.field("field" + i, wide.self()));
        Schema schema = wide.build();
        String text = times(1000, i -> "field1.feild" + i + "; field1[field2.field3 = null ? \"a\" : \"b\"];");
        assertThat(CALC.check(text, schema).problems()).hasSize(100);
        assertThat(CALC.check("field1.feild999", schema).problems().get(0).fix())
                .isPresent();
        assertThat(CALC.complete("field1.field9999", 16, schema)).hasSize(11);
    }

    @Test
    void aDeepSchemaIsReadOnlyAsFarAsTheTextGoes() {
        Schema deep = Schema.of(Value.Kind.NUMBER);
        for (int i = 0; i < 100_000; i++) {
            deep = Schema.listOf(deep);
        }
        Schema schema = Schema.builder().field("x", deep).build();
        assertThat(CALC.check("Sum(x) + Length(Flatten(x)[0]) + x[0][0].y + x[0][0][true]", schema)
                        .problems())
                .hasSize(1);
    }

    record Pair<A, B>(A left, B right) {}

    record Doubling<T>(T value, Doubling<Pair<T, T>> next, List<Doubling<T[]>> others) {}

    @Test
    void aGenericTypeMayUnfoldWithoutEnd() {
        String text = "x := next;" + "x := x.next;".repeat(5000) + "x.value.left.rihgt";
        assertThat(CALC.check(text, Schema.of(Doubling.class)).problems())
                .singleElement()
                .matches(problem -> problem.message().endsWith("Did you mean 'right'?"));
        String arrays = "x := next;" + "x := x.others[0];".repeat(300) + "x.value[0][0]";
        assertThat(CALC.check(arrays, Schema.of(Doubling.class)).resultKind()).contains(Value.Kind.LIST);
    }
}
