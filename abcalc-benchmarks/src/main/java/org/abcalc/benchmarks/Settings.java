package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;

/** What a report's arguments ask for. {@link Report#main} lists them. */
final class Settings {
    private static final int USUAL_FORKS = 3;

    final Options jmh;

    /** Whether JMH prints its own output, which is where a profiler reports. */
    final boolean showsJmh;

    private final List<String> parts = new ArrayList<>();
    private final Set<Engine> named = EnumSet.noneOf(Engine.class);
    private @Nullable String baseline;
    private @Nullable Integer forks;
    private boolean isAlone;
    private boolean isQuick;

    Settings(List<String> arguments) throws CommandLineOptionException {
        List<String> own =
                arguments.stream().takeWhile(each -> !each.equals("--")).toList();
        own.forEach(this::take);
        showsJmh = own.size() < arguments.size();
        jmh = new CommandLineOptions(arguments.stream().skip(own.size() + 1L).toArray(String[]::new));
        if (named.contains(Engine.BASELINE) && baseline == null) {
            throw new IllegalArgumentException("The baseline needs --with=PATH.");
        }
    }

    private void take(String argument) {
        String value = argument.substring(argument.indexOf('=') + 1);
        if (argument.startsWith("--forks=")) {
            forks = Integer.parseInt(value);
        } else if (argument.startsWith("--with=")) {
            baseline = value;
        } else if (argument.startsWith("--engines=")) {
            Stream.of(value.split(",", -1)).map(Settings::engine).forEach(named::add);
        } else if (argument.equals("--alone")) {
            isAlone = true;
        } else if (argument.equals("--quick")) {
            isQuick = true;
        } else if (List.of("one_shot", "cold", "threads", "growth", "model", "rules")
                        .contains(argument)
                || Stream.of(Workload.values()).anyMatch(workload -> workload.isPartOf(argument))) {
            parts.add(argument);
        } else {
            throw new IllegalArgumentException("Unknown argument '" + argument + "'. docs/performance.md lists them.");
        }
    }

    private static Engine engine(String name) {
        return Stream.of(Engine.values())
                .filter(engine -> engine.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("Unknown engine '" + name + "'. There are "
                        + List.of(Engine.values()).toString().toLowerCase(Locale.ROOT) + "."));
    }

    boolean isQuick() {
        return isQuick;
    }

    int forks() {
        return Objects.requireNonNullElse(forks, isQuick ? 1 : USUAL_FORKS);
    }

    boolean wants(String part) {
        return parts.isEmpty() || parts.contains(part);
    }

    boolean wants(Workload workload) {
        return parts.isEmpty() || parts.stream().anyMatch(workload::isPartOf);
    }

    boolean wants(Job job) {
        return job.isOneShot() ? wants("one_shot") : wants(job.workload());
    }

    /** Returns the engines that were named. Without any, only a service is measured in each mode of the JIT. */
    Set<Engine> enginesFor(Job job) {
        Set<Engine> engines = EnumSet.allOf(Engine.class);
        engines.removeIf(engine -> !wants(engine) || (named.isEmpty() && engine.isJitMode() && !job.isService()));
        return engines;
    }

    boolean names(Engine engine) {
        return named.contains(engine);
    }

    private boolean wants(Engine engine) {
        if (!named.isEmpty()) {
            return names(engine);
        }
        return engine == Engine.BASELINE ? baseline != null : !isAlone || !engine.isPeer();
    }

    boolean wantsPeers() {
        return Stream.of(Engine.values()).anyMatch(engine -> engine.isPeer() && wants(engine));
    }

    /** Returns the class path of the baseline's library, if it is to be measured. */
    @Nullable
    String baseline() {
        return wants(Engine.BASELINE) ? baseline : null;
    }

    String classPath(Engine engine) {
        return engine == Engine.BASELINE
                ? ClassPaths.replacingAbcalc(ClassPaths.OWN, Objects.requireNonNull(baseline))
                : ClassPaths.OWN;
    }
}
