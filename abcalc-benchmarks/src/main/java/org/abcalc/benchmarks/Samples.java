package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The measurements of one thing. Its figures are their medians. */
final class Samples {
    private final List<Double> nanos = new ArrayList<>();
    private final List<Double> bytes = new ArrayList<>();

    void add(double time, double allocation) {
        nanos.add(time);
        bytes.add(allocation);
    }

    /** Adds a fork's medians as one measurement. */
    void add(Samples fork) {
        add(fork.nanos(), fork.bytes());
    }

    boolean isEmpty() {
        return nanos.isEmpty();
    }

    double nanos() {
        return median(nanos);
    }

    double bytes() {
        return median(bytes);
    }

    static <T> double geometricMean(Collection<T> items, ToDoubleFunction<T> figure) {
        return Math.exp(
                items.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
