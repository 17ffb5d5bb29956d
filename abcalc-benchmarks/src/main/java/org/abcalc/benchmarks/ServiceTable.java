package org.abcalc.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Prints the table of a service's workloads. A cell whose engine was not measured is empty. */
final class ServiceTable {
    private ServiceTable() {}

    static void print(PrintStream out, List<Comparison> comparisons) {
        if (comparisons.isEmpty()) {
            return;
        }
        out.println(Table.header(List.of(
                "a service",
                "ABCalc",
                "allocates",
                "fastest exact peer",
                "takes",
                "ratio",
                "baseline takes",
                "ratio",
                "`jit=off`",
                "`jit=flat`")));
        comparisons.forEach(each -> out.println(row(each)));
        List<Comparison> besideEngines = comparisons.stream()
                .filter(each -> each.job.workload() != Workload.TAX && each.job.workload() != Workload.MEMORY)
                .toList();
        if (besideEngines.size() > 1) {
            out.println(meanRow(besideEngines));
        }
    }

    private static String row(Comparison each) {
        Optional<Engine> peer = each.fastestExactPeer();
        return Table.row(
                each.job.toString(),
                each.cell(Engine.ABCALC),
                each.has(Engine.ABCALC) && !each.job.workload().runsOnce()
                        ? Table.bytes(each.of(Engine.ABCALC).bytes())
                        : "",
                peer.map(engine -> engine.title).orElse(""),
                peer.map(each::cell).orElse(""),
                toPeer(each).map(Table::times).orElse(""),
                each.cell(Engine.BASELINE),
                ratio(each, Engine.BASELINE).map(Table::times).orElse(""),
                each.cell(Engine.JIT_OFF),
                each.cell(Engine.JIT_FLAT));
    }

    private static String meanRow(List<Comparison> comparisons) {
        return Table.row(
                "**mean, without the tax calculation and memory**",
                "",
                "",
                "",
                "",
                mean(comparisons, ServiceTable::toPeer),
                "",
                mean(comparisons, each -> ratio(each, Engine.BASELINE)),
                "",
                "");
    }

    private static String mean(List<Comparison> comparisons, Function<Comparison, Optional<Double>> ratio) {
        List<Double> ratios =
                comparisons.stream().map(ratio).flatMap(Optional::stream).toList();
        return ratios.isEmpty() ? "" : Table.times(Samples.geometricMean(ratios, Double::doubleValue));
    }

    private static Optional<Double> toPeer(Comparison each) {
        return each.fastestExactPeer().flatMap(peer -> ratio(each, peer));
    }

    private static Optional<Double> ratio(Comparison each, Engine other) {
        return each.has(Engine.ABCALC) && each.has(other)
                ? Optional.of(each.cost(other) / each.cost(Engine.ABCALC))
                : Optional.empty();
    }
}
