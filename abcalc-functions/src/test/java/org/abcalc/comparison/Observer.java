package org.abcalc.comparison;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs inside a build's class loader, and so takes and gives only the JDK's types. */
public final class Observer implements Function<Object, List<List<String>>> {
    private final CaseObserver cases = new CaseObserver();
    private final GeneratedObserver generated = new GeneratedObserver();

    /** Takes a case file's path, or a list of seeds. */
    @Override
    public List<List<String>> apply(Object task) {
        Stream<Observation> observations = task instanceof Path file
                ? cases.observe(file).stream()
                : ((List<?>) task).stream().flatMap(seed -> generated.observe((Long) seed).stream());
        return observations.map(Observation::cells).toList();
    }
}
