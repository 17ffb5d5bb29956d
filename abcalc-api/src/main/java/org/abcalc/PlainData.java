package org.abcalc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes what editors ask for as maps, lists, strings, numbers and booleans. What is absent has no key. */
final class PlainData {
    /** A level nests a map and a list, and some JSON readers stop at a depth of 64. */
    private static final int MOST_LEVELS = 30;

    private static final int LONGEST_VALUE = 200;

    private PlainData() {}

    static Map<String, Object> of(Place place) {
        Map<String, Object> map = new LinkedHashMap<>();
        place.file().ifPresent(file -> map.put("file", file));
        map.put("line", place.line());
        map.put("column", place.column());
        map.put("offset", place.offset());
        map.put("length", place.length());
        return map;
    }

    static Map<String, Object> of(Edit edit) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("offset", edit.offset());
        map.put("length", edit.length());
        map.put("replacement", edit.replacement());
        return map;
    }

    static Map<String, Object> of(Completion completion) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("name", completion.name());
        map.put("kind", completion.kind().name());
        map.put("signature", completion.signature());
        map.put("description", completion.description());
        map.putAll(of((Edit) completion));
        return map;
    }

    static Map<String, Object> of(TokenSpan span) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("kind", span.kind().name());
        map.put("field", span.isField());
        map.put("offset", span.offset());
        map.put("length", span.length());
        return map;
    }

    static Map<String, Object> of(Problem problem) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("error", problem.isError());
        map.put("kind", problem.kind().name());
        map.put("message", problem.message());
        map.put("place", problem.place().toMap());
        problem.fix().ifPresent(fix -> map.put("fix", fix.toMap()));
        problem.formula().ifPresent(formula -> map.put("formula", formula));
        return map;
    }

    static Map<String, Object> of(Explanation explanation, Function<? super Value, String> format) {
        return atLevel(1, explanation, format);
    }

    private static Map<String, Object> atLevel(int level, Explanation part, Function<? super Value, String> format) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("text", part.text());
        map.put("place", part.place().toMap());
        map.put("evaluations", part.evaluations());
        map.put("skipped", part.isSkipped());
        part.value().ifPresent(value -> {
            map.put("value", shortened(format.apply(value)));
            map.put("valueKind", value.kind().name());
        });
        part.failure().ifPresent(failure -> map.put("failure", of(failure)));
        List<Map<String, Object>> children = new ArrayList<>();
        if (level < MOST_LEVELS) {
            part.children().forEach(child -> children.add(atLevel(level + 1, child, format)));
        }
        map.put(
                "truncated",
                part.isTruncated() || children.size() < part.children().size());
        map.put("children", children);
        return map;
    }

    private static Map<String, Object> of(CalculatorException failure) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("kind", failure.kind().name());
        map.put("message", failure.reason());
        return map;
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
    }
}
