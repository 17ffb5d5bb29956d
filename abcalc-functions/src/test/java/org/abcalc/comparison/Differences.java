package org.abcalc.comparison;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Counts and groups the outcomes that differ, and keeps the shortest examples of each group. */
final class Differences {
    private static final int GROUPS_SHOWN = Integer.getInteger("groups", 10);
    private static final int EXAMPLES_SHOWN = Integer.getInteger("examples", 3);
    private static final int LONGEST_LINE = 500;

    private record Example(Observation before, Observation after) {}

    private static final class Group {
        final TreeMap<String, Example> examples =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        int count;
    }

    private final Map<Change, Map<String, Group>> changes = new EnumMap<>(Change.class);
    private int compared;
    private int withValue;
    private int questions;
    private int skipped;

    void add(Observation before, Observation after) {
        if (before.result().equals(CaseObserver.SKIPPED) || after.result().equals(CaseObserver.SKIPPED)) {
            skipped++;
            return;
        }
        if (before.isEvaluation()) {
            compared++;
            withValue += before.failed() ? 0 : 1;
        } else {
            questions++;
        }
        Change.between(before, after).ifPresent(change -> {
            String title = before.origin() + ", " + before.question() + ": " + outline(before) + " → " + outline(after);
            Group group =
                    changes.computeIfAbsent(change, key -> new TreeMap<>()).computeIfAbsent(title, key -> new Group());
            group.count++;
            group.examples.putIfAbsent(before.text(), new Example(before, after));
            if (group.examples.size() > EXAMPLES_SHOWN) {
                group.examples.pollLastEntry();
            }
        });
    }

    /** Returns a value's kind, or a message without its names and numbers. */
    private static String outline(Observation observation) {
        if (!observation.failed() && !observation.isEvaluation()) {
            return "an answer";
        }
        return observation.failed()
                ? observation.result() + " " + observation.message().replaceAll("\\{.*|'[^']*'|\"[^\"]*\"|\\d+", "…")
                : observation.result().split(" ", 2)[0];
    }

    int count(Change change) {
        return changes.getOrDefault(change, Map.of()).values().stream()
                .mapToInt(group -> group.count)
                .sum();
    }

    boolean exist() {
        return !changes.isEmpty();
    }

    boolean areBreaking() {
        return changes.keySet().stream().anyMatch(change -> change.isBreaking);
    }

    void print(PrintStream out) {
        changes.forEach((change, groups) -> {
            out.println("== " + change.title + ", in " + groups.size() + " groups");
            groups.entrySet().stream()
                    .sorted(Comparator.comparingInt(group -> -group.getValue().count))
                    .limit(GROUPS_SHOWN)
                    .forEach(group -> print(out, group.getKey(), group.getValue()));
        });
        out.println(compared + " evaluations compared, of which " + withValue + " had a value; " + questions
                + " other questions; " + skipped + " skipped");
        for (Change change : Change.values()) {
            out.printf(Locale.ROOT, "%8d  %s%n", count(change), change.title);
        }
    }

    private static void print(PrintStream out, String title, Group group) {
        out.println(shortened(group.count + " × " + title));
        for (Example example : group.examples.values()) {
            out.println(shortened("    " + example.before().text()));
            out.println(shortened("        by  " + example.before().context()));
            String was = inFull(example.before());
            String now = inFull(example.after());
            // What differs must not be cut off.
            int from = Math.max(0, Arrays.mismatch(was.toCharArray(), now.toCharArray()) - LONGEST_LINE / 2);
            out.println(shortened("        was " + (from > 0 ? "…" : "") + was.substring(from)));
            out.println(shortened("        now " + (from > 0 ? "…" : "") + now.substring(from)));
        }
    }

    private static String inFull(Observation observation) {
        return observation.result()
                + (observation.failed() ? " " + observation.message() + " at " + observation.place() : "")
                + (observation.hostCalls().isEmpty() ? "" : "; asked the host for " + observation.hostCalls());
    }

    private static String shortened(String text) {
        String line = text.replace('\n', '⏎');
        return line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line;
    }
}
