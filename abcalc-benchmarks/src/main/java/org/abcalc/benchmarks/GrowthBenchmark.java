package org.abcalc.benchmarks;

import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole jobs, compiling included, at two sizes. */
@State(Scope.Thread)
public class GrowthBenchmark {
    /** How many times the smallest size. */
    @Param({"1", "10"})
    public int times;

    private String sum;
    private String library;

    /** Writes the texts. */
    @Setup
    public void prepare() {
        sum = joined(10_000, " + ", i -> "x * " + i % 100);
        library = joined(500, "\n", i -> "fn f" + i + "(x; y = 2) { return x * y + " + i + " }");
    }

    private String joined(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count * times).mapToObj(part).collect(Collectors.joining(separator));
    }

    /** A sum of 10,000 products. */
    @Benchmark
    public Object text() {
        return Ours.CALCULATOR.compile(sum).evaluate(Map.of("x", 3));
    }

    /** A list of 10,000 items, appended one by one and summed. */
    @Benchmark
    public Object list() {
        return run("l := (); for (i in Range(1; n)) { l := Append(l; i * 2) }; Sum(l)", 10_000);
    }

    /** A loop of 100,000 rounds. */
    @Benchmark
    public Object loop() {
        return run("t := 0; i := 0; while (i < n) { i += 1; t += i * 0.5 }; t", 100_000);
    }

    private Object run(String text, int size) {
        return Ours.CALCULATOR.compile(text).evaluate(Map.of("n", size * times));
    }

    /** A library of 500 functions. */
    @Benchmark
    public Object library() {
        return Calculator.builder()
                .locale(Locale.US)
                .libraryText(library)
                .build()
                .evaluate("f7(1)");
    }
}
