package org.abcalc.comparison;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Shows whether any formula's outcome differs between two builds, and fails if a value or a kind of error does. With
 * the property {@code strict}, it also asks the {@link Questions}, watches more of the host's code, and fails on any
 * difference. That needs two builds of version 0.2.0 or later.
 *
 * <p>It runs in the module's folder, and takes the old class path, the new one, and then optionally the number of
 * generated evaluations, more case files, and options for the new build's JVM. The properties {@code seed}, {@code groups} and {@code examples} choose
 * other formulas and how much is printed, and {@code cases} is a pattern for the names of the project's case files.
 */
public final class CompareResults {
    static final boolean STRICT = Boolean.getBoolean("strict");

    private static final Path CASES = Path.of("src", "test", "resources", "cases");
    private static final int SEEDS_AT_ONCE = 20;

    private final Build before;
    private final Build after;
    private final Differences differences = new Differences();

    private CompareResults(Build before, Build after) {
        this.before = before;
        this.after = after;
    }

    public static void main(String[] args) throws Exception {
        if (args.length < 2) {
            System.err.println("Arguments: OLD_CLASS_PATH NEW_CLASS_PATH [COUNT] [CASE_FILE...] [JVM_OPTION...]");
            System.exit(2);
        }
        long count = 100_000;
        List<Path> files = projectCases();
        List<String> jvmOptions = new ArrayList<>();
        for (String argument : List.of(args).subList(2, args.length)) {
            if (argument.matches("\\d+")) {
                count = Long.parseLong(argument);
            } else if (argument.startsWith("-")) {
                jvmOptions.add(argument);
            } else {
                files.add(Path.of(argument));
            }
        }
        Differences differences;
        try (Build before = new Build(args[0], List.of());
                Build after = new Build(args[1], jvmOptions)) {
            differences = new CompareResults(before, after).compareAll(files, count);
        }
        differences.print(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        System.exit(differences.areBreaking() || (STRICT && differences.exist()) ? 1 : 0);
    }

    private static List<Path> projectCases() throws IOException {
        String wanted = "(" + System.getProperty("cases", ".*") + ")\\.tsv";
        try (Stream<Path> listing = Files.list(CASES)) {
            return listing.filter(file -> file.getFileName().toString().matches(wanted))
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private Differences compareAll(List<Path> files, long count) throws IOException, ClassNotFoundException {
        for (Path file : files) {
            compare(file.toString());
        }
        long seed = Long.getLong("seed", 0) << Integer.SIZE;
        for (long done = 0; done < count; seed += SEEDS_AT_ONCE) {
            done += compare(LongStream.range(seed, seed + SEEDS_AT_ONCE).toArray());
        }
        return differences;
    }

    /** Returns the number of evaluations. */
    private long compare(Serializable task) throws IOException, ClassNotFoundException {
        before.start(task);
        after.start(task);
        List<Observation> was = before.observations();
        List<Observation> now = after.observations();
        for (int i = 0; i < was.size(); i++) {
            differences.add(was.get(i), now.get(i));
        }
        return was.stream().filter(Observation::isEvaluation).count();
    }
}
