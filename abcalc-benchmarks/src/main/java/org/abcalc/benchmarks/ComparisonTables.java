package org.abcalc.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the tables that set ABCalc beside the other engines. */
final class ComparisonTables {
    private final PrintStream out;
    private final List<Comparison> comparisons;

    ComparisonTables(PrintStream out, List<Comparison> comparisons) {
        this.out = out;
        this.comparisons = comparisons;
    }

    void print() {
        ServiceTable.print(
                out, comparisons.stream().filter(each -> each.job.isService()).toList());
        printKinds("everyday formulas", select(Workload.Group.EVERYDAY, false));
        printKinds("one shot", select(Workload.Group.EVERYDAY, true));
        printDoubles(select(Workload.Group.DOUBLES, false));
        printDeclared(withAbcalc()
                .filter(each -> each.job.workload().group == Workload.Group.DECLARED)
                .toList());
        printTimes();
    }

    private Stream<Comparison> withAbcalc() {
        return comparisons.stream().filter(each -> each.has(Engine.ABCALC));
    }

    private List<Comparison> select(Workload.Group group, boolean isOneShot) {
        return withAbcalc()
                .filter(each -> each.job.workload().group == group && each.job.isOneShot() == isOneShot)
                .toList();
    }

    private void printKinds(String title, List<Comparison> selected) {
        if (selected.isEmpty()) {
            return;
        }
        Map<Workload, List<Comparison>> kinds = selected.stream()
                .collect(Collectors.groupingBy(each -> each.job.workload(), TreeMap::new, Collectors.toList()));
        printRatioHeader(title);
        kinds.forEach((kind, ofKind) -> printRatios(kind.title, List.of(ofKind)));
        printRatios("**mean over the kinds**", kinds.values());
    }

    private void printDeclared(List<Comparison> selected) {
        if (!selected.isEmpty()) {
            printRatioHeader("declared parameters");
            selected.forEach(each -> printRatios(each.job.toString(), List.of(List.of(each))));
        }
    }

    private void printRatioHeader(String title) {
        List<String> titles = new ArrayList<>(
                List.of(title, "ABCalc", "allocates", "fastest exact peer", "takes", "ratio", "without SpEL"));
        if (hasBaseline()) {
            titles.addAll(List.of("baseline takes", "ratio"));
        }
        out.println(Table.header(titles));
    }

    /** Prints geometric means, in which each kind weighs the same. */
    private void printRatios(String title, Collection<List<Comparison>> kinds) {
        double ours = mean(kinds, each -> each.of(Engine.ABCALC).nanos());
        double bytes = mean(kinds, each -> Math.max(1, each.of(Engine.ABCALC).bytes()));
        List<String> cells = new ArrayList<>(List.of(title, Table.time(ours), Table.bytes(bytes)));
        List<Optional<Engine>> peers = kinds.stream()
                .flatMap(List::stream)
                .map(Comparison::fastestExactPeer)
                .toList();
        if (kinds.stream()
                .flatMap(List::stream)
                .anyMatch(each -> each.fastestWithoutSpel().isEmpty())) {
            cells.addAll(List.of("", "", "", ""));
        } else {
            double theirs = mean(
                    kinds,
                    each -> each.of(each.fastestExactPeer().orElseThrow()).nanos());
            double withoutSpel = mean(
                    kinds,
                    each -> each.of(each.fastestWithoutSpel().orElseThrow()).nanos());
            String names = peers.stream()
                    .flatMap(Optional::stream)
                    .distinct()
                    .sorted()
                    .map(peer -> peer.title)
                    .collect(Collectors.joining(", "));
            cells.addAll(
                    List.of(names, Table.time(theirs), Table.times(theirs / ours), Table.times(withoutSpel / ours)));
        }
        if (hasBaseline()) {
            cells.addAll(baselineCells(kinds));
        }
        out.println(Table.row(cells));
    }

    private static List<String> baselineCells(Collection<List<Comparison>> kinds) {
        double baseline = mean(kinds, each -> each.of(Engine.BASELINE).nanos());
        double ours = mean(kinds, each -> each.of(Engine.ABCALC).nanos());
        return List.of(Table.time(baseline), Table.times(baseline / ours));
    }

    private static double mean(Collection<List<Comparison>> kinds, ToDoubleFunction<Comparison> figure) {
        return Samples.geometricMean(kinds, kind -> Samples.geometricMean(kind, figure));
    }

    private boolean hasBaseline() {
        return comparisons.stream().anyMatch(each -> each.has(Engine.BASELINE));
    }

    private void printDoubles(List<Comparison> selected) {
        printByEngine("doubles (and ABCalc's time as a multiple)", selected, (each, engine) -> {
            double nanos = each.of(engine).nanos();
            String multiple = " (" + Table.times(each.of(Engine.ABCALC).nanos() / nanos) + ")";
            return Table.time(nanos) + (engine == Engine.ABCALC ? "" : multiple);
        });
    }

    private void printTimes() {
        printByEngine("all engines († loses digits)", comparisons, Comparison::cell);
    }

    private void printByEngine(String title, List<Comparison> selected, BiFunction<Comparison, Engine, String> cell) {
        if (selected.isEmpty()) {
            return;
        }
        List<Engine> engines = Stream.of(Engine.values())
                .filter(engine -> selected.stream().anyMatch(each -> each.has(engine)))
                .toList();
        List<String> titles = new ArrayList<>(List.of("workload", title));
        engines.forEach(engine -> titles.add(engine.title));
        out.println(Table.header(titles));
        for (Comparison each : selected) {
            List<String> cells =
                    new ArrayList<>(List.of(each.job.workload().name().toLowerCase(Locale.ROOT), each.job.toString()));
            engines.forEach(engine -> cells.add(each.has(engine) ? cell.apply(each, engine) : ""));
            out.println(Table.row(cells));
        }
    }
}
