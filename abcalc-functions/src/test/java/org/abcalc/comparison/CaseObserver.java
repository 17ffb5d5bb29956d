package org.abcalc.comparison;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.Calculator;
import org.abcalc.Session;
import org.abcalc.testing.Calculators;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the texts of a case file, in a session and by the calculator. What the file expects is not judged. The
 * setting {@code host=a:1,b:'x',c:null} gives variables.
 */
final class CaseObserver {
    /** The result of a case that a build cannot be asked: it lacks a setting, or chance decides. */
    static final String SKIPPED = "skipped";

    private static final Pattern HOST = Pattern.compile(" ?host=(\\S+)");
    private static final Pattern CHANCE = Pattern.compile("\\bRand\\w*\\(", Pattern.CASE_INSENSITIVE);

    /** A case with a large number may be slow, and is asked about under its own settings alone. */
    private static final Pattern LARGE = Pattern.compile("(?<![.\\d])\\d{5}|\\d[eE]\\+?\\d");

    private final Set<String> seen = new HashSet<>();

    /** Leaves out the lines that an earlier file had too. */
    List<Observation> observe(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("// ") && seen.add(line))
                    .flatMap(line -> observe(file.getFileName().toString(), line.split("\t", -1)).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Observation> observe(String origin, String[] cells) {
        String settings = cells.length > 2 ? cells[2] : "";
        List<String> steps = List.of(cells[0].replace('⏎', '\n').split(" ▸ ", -1));
        // Reaching a limit takes long, so that is done only once.
        boolean reachesLimit = cells.length > 1 && cells[1].equals("!LIMIT");
        boolean alsoAlone = steps.size() == 1 && !reachesLimit;
        Calculator calculator = CHANCE.matcher(cells[0]).find() ? null : calculator(settings);
        if (calculator == null) {
            Observation skipped =
                    new Observation(origin, Observation.EVALUATE, cells[0], settings, SKIPPED, "", "", "");
            return Collections.nCopies(steps.size() + (alsoAlone ? 1 : 0), skipped);
        }
        Map<String, Object> variables = variables(settings);
        Session session = calculator.session();
        variables.forEach(session::set);
        List<Observation> observations = new ArrayList<>();
        for (String step : steps) {
            String context = EntryPoint.SESSION + " " + settings + (steps.size() > 1 ? ", in " + cells[0] : "");
            observations.add(Outcome.observe(origin, step, context, () -> session.evaluate(step)));
        }
        if (alsoAlone) {
            String text = steps.get(0);
            observations.add(Outcome.observe(
                    origin, text, EntryPoint.CALCULATOR + " " + settings, () -> calculator.evaluate(text, variables)));
        }
        if (CompareResults.STRICT && !reachesLimit) {
            Random random = new Random(cells[0].hashCode());
            for (String more : LARGE.matcher(cells[0]).find() ? List.of("") : List.of("", " blanks", " textNumbers")) {
                Calculator asked = Objects.requireNonNull(calculator(settings + more));
                Questions questions = new Questions(origin, settings + more, asked, variables, observations);
                if (more.isEmpty() || steps.size() > 1) {
                    questions.aboutSession(steps);
                }
                for (String step : steps) {
                    questions.aboutMeaning(step);
                    if (more.isEmpty()) {
                        questions.aboutEditing(step, random);
                    }
                }
            }
        }
        return observations;
    }

    private static @Nullable Calculator calculator(String settings) {
        try {
            return Calculators.of(HOST.matcher(settings).replaceAll(""));
        } catch (IllegalArgumentException | NoSuchMethodError unknownSetting) {
            return null;
        }
    }

    private static Map<String, Object> variables(String settings) {
        Map<String, Object> variables = new HashMap<>();
        Matcher host = HOST.matcher(settings);
        if (host.find()) {
            for (String variable : host.group(1).split(",", -1)) {
                String[] nameAndValue = variable.split(":", 2);
                String value = nameAndValue[1];
                variables.put(
                        nameAndValue[0],
                        value.equals("null")
                                ? null
                                : value.startsWith("'") ? value.replace("'", "") : new BigDecimal(value));
            }
        }
        return variables;
    }
}
