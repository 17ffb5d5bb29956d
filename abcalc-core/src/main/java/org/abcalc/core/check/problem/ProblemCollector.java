package org.abcalc.core.check.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.abcalc.Place;
import org.abcalc.Problem;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.error.Wording;

/** Collects the first problems of a text, one for each place and topic. A message is made only if it is shown. */
public final class ProblemCollector {
    private static final int MOST = 100;
    private static final Comparator<Key> IN_TEXT_ORDER =
            Comparator.comparingInt(Key::offset).thenComparingInt(Key::end).thenComparing(Key::topic);

    private final NavigableMap<Key, Supplier<Failure>> errors = new TreeMap<>(IN_TEXT_ORDER);
    private final NavigableMap<Key, Supplier<Failure>> warnings = new TreeMap<>(IN_TEXT_ORDER);

    private record Key(int offset, int end, String topic) {}

    /** Tells whether a problem at this offset would be among the first. */
    public boolean hasRoomAt(int offset, boolean isError) {
        NavigableMap<Key, Supplier<Failure>> found = isError ? errors : warnings;
        return found.size() < MOST || offset < found.lastKey().offset();
    }

    /** Adds a problem, unless its place has one on this topic already. */
    public void add(Place place, String topic, boolean isError, Supplier<Failure> failure) {
        if (hasRoomAt(place.offset(), isError)) {
            NavigableMap<Key, Supplier<Failure>> found = isError ? errors : warnings;
            found.putIfAbsent(new Key(place.offset(), place.offset() + place.length(), topic), failure);
            if (found.size() > MOST) {
                found.pollLastEntry();
            }
        }
    }

    /** Adds an error that has its place already. */
    public void add(Failure error) {
        add(error.place().orElseThrow(), error.reason(), true, () -> error);
    }

    /** Tells whether a problem is an error. */
    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Returns the first problems. However many warnings come before it, the first error is among them. */
    public List<Problem> in(Source source, Wording wording) {
        NavigableMap<Key, Supplier<Failure>> all = new TreeMap<>(warnings);
        all.putAll(errors);
        while (all.size() > MOST) {
            boolean endsInFirstError = hasErrors() && all.lastKey().equals(errors.firstKey());
            all.remove(endsInFirstError ? all.lowerKey(all.lastKey()) : all.lastKey());
        }
        List<Problem> problems = new ArrayList<>();
        all.forEach((key, supplier) -> {
            Failure failure = supplier.get();
            Span place = source.span(key.offset(), key.end());
            problems.add(new FoundProblem(errors.containsKey(key), failure, place, wording));
        });
        return Collections.unmodifiableList(problems);
    }
}
