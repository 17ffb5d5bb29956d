package org.abcalc.benchmarks;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One workload on all the engines that can run it. */
final class Comparison {
    private static final int ROWS_COMPARED = 200;

    private final Workload workload;
    private final Map<Engine, Samples> samples = new EnumMap<>(Engine.class);
    private final Set<Engine> losingDigits = EnumSet.noneOf(Engine.class);

    /** Checks that the engines agree. */
    Comparison(Workload workload, Set<Engine> engines) throws Exception {
        this.workload = workload;
        for (Engine engine : engines) {
            if (engine.supports(workload)) {
                if (Agreement.of(engine, workload, workload == Workload.FIB ? 1 : ROWS_COMPARED)
                        == Agreement.LOSES_DIGITS) {
                    losingDigits.add(engine);
                }
                Map<String, String> parameters = Map.of("workload", workload.name(), "engine", engine.name());
                samples.put(engine, new Samples(FormulaBenchmark.class, "evaluate", parameters, 1));
            }
        }
    }

    List<Samples> samples() {
        return List.copyOf(samples.values());
    }

    private String title() {
        return workload.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns the row of ratios. Code written by hand is the peer only where no engine is exact. */
    String ratios() {
        Samples ours = Objects.requireNonNull(samples.get(Engine.ABCALC));
        return samples.entrySet().stream()
                .filter(entry -> !entry.getKey().isOurs() && !losingDigits.contains(entry.getKey()))
                .min(Comparator.comparing((Map.Entry<Engine, Samples> entry) -> entry.getKey() == Engine.BY_HAND)
                        .thenComparing(entry -> entry.getValue().nanos()))
                .map(peer -> Table.row(
                        title(),
                        Table.time(ours.nanos()),
                        Table.bytes(ours.bytes()),
                        peer.getKey().title,
                        Table.time(peer.getValue().nanos()),
                        Table.bytes(peer.getValue().bytes()),
                        Table.times(peer.getValue().nanos() / ours.nanos()),
                        workload.target + "×"))
                .orElse(Table.row(title(), Table.time(ours.nanos()), Table.bytes(ours.bytes()), "", "", "", "", ""));
    }

    /** Returns the row with every engine's time. */
    String times() {
        Engine[] engines = Engine.values();
        String[] cells = new String[engines.length + 1];
        cells[0] = title();
        for (int i = 0; i < engines.length; i++) {
            Samples measured = samples.get(engines[i]);
            cells[i + 1] = measured == null
                    ? ""
                    : Table.time(measured.nanos()) + (losingDigits.contains(engines[i]) ? " †" : "");
        }
        return Table.row(cells);
    }
}
