package org.abcalc.benchmarks;

import java.util.List;
import java.util.Map;

/** One set of inputs, by name and by position. */
final class Row {
    final Map<String, Object> map;
    final Object[] values;

    Row(Map<String, Object> map, List<String> parameters) {
        this.map = map;
        this.values = parameters.stream().map(map::get).toArray();
    }
}
