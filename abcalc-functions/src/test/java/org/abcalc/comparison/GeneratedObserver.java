package org.abcalc.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.editor.EditorSamples;
import org.abcalc.embedding.FormulaSamples;
import org.abcalc.safety.ProgramSamples;
import org.abcalc.testing.Calculators;

/** Evaluates a sample of each generator. Every row goes through a {@code HashMap} and two other entry points. */
final class GeneratedObserver {
    private static final List<EntryPoint> ENTRY_POINTS = List.of(EntryPoint.values());

    /** A damaged program may never end. */
    private static final long MAX_STEPS = 5_000_000;

    private record Setting(String title, Calculator calculator) {
        static Setting of(String title) {
            Calculator.Builder builder = HostFormulas.withFunctions(Calculators.builder(title));
            if (CompareResults.STRICT) {
                WatchedData.declare(builder).libraryText(Scripts.LIBRARY, Locale.US);
            }
            return new Setting(title, builder.maxSteps(MAX_STEPS).build());
        }
    }

    private final List<Setting> settings = new ArrayList<>(Collections.nCopies(4, Setting.of("")));

    GeneratedObserver() {
        settings.add(Setting.of("precision=5 rounding=HALF_DOWN"));
        settings.add(Setting.of("precision=50 rounding=FLOOR zone=Europe/Berlin"));
        if (CompareResults.STRICT) {
            Stream.of("blanks", "textNumbers", "blanks textNumbers percentProducts")
                    .forEach(title -> settings.add(Setting.of(title)));
        }
    }

    List<Observation> observe(long seed) {
        Random random = new Random(seed);
        List<Observation> observations = new ArrayList<>();
        for (Sample sample : List.of(
                ProgramSamples.sample(random.nextLong()),
                FormulaSamples.sample(random.nextLong()),
                EditorSamples.sample(random.nextLong()),
                HostFormulas.sample(random.nextLong()),
                HostFormulas.sample(random.nextLong()))) {
            observe(sample, random, observations);
        }
        if (CompareResults.STRICT) {
            observe(Scripts.program(random), random, observations);
            observe(Scripts.formula(random), random, observations);
            Questions questions = questions("scripts", anySetting(random), Scripts.row(random), observations);
            questions.aboutSession(Scripts.session(random));
            questions.aboutModel(Scripts.model(random));
        }
        return observations;
    }

    private Setting anySetting(Random random) {
        return settings.get(random.nextInt(settings.size()));
    }

    private static Questions questions(
            String origin, Setting setting, Map<String, Object> row, List<Observation> observations) {
        return new Questions(origin, setting.title(), setting.calculator(), row, observations);
    }

    private void observe(Sample sample, Random random, List<Observation> observations) {
        Setting setting = anySetting(random);
        Calculator calculator = setting.calculator();
        Map<String, Expression> cache = new HashMap<>();
        Supplier<Expression> compiled = () -> cache.computeIfAbsent(sample.text(), calculator::compile);
        for (Map<String, Object> row : sample.rows()) {
            String context = " " + setting.title() + ", " + mentioned(row, sample.text());
            for (EntryPoint entry : List.of(EntryPoint.HASH_MAP, otherEntryPoint(random), otherEntryPoint(random))) {
                observations.add(Outcome.observe(
                        sample.generator(),
                        sample.text(),
                        entry + context,
                        () -> entry.evaluate(calculator, sample.text(), compiled, row)));
            }
        }
        if (CompareResults.STRICT) {
            EntryPoint entry = random.nextBoolean() ? EntryPoint.HASH_MAP : otherEntryPoint(random);
            Map<String, Expression> freshCache = new HashMap<>();
            Supplier<Expression> fresh = () -> freshCache.computeIfAbsent(sample.text(), calculator::compile);
            for (Map<String, Object> row : new DriftingRows(random).of(sample)) {
                observations.add(Outcome.observe(
                        sample.generator() + " on drifting rows",
                        sample.text(),
                        entry + " " + setting.title() + ", " + mentioned(row, sample.text()),
                        () -> entry.evaluate(calculator, sample.text(), fresh, row)));
            }
            Questions questions =
                    questions(sample.generator(), setting, sample.rows().get(0), observations);
            questions.aboutMeaning(sample.text());
            if (random.nextInt(3) == 0) {
                questions.aboutEditing(sample.text(), random);
            }
        }
    }

    private static EntryPoint otherEntryPoint(Random random) {
        return ENTRY_POINTS.get(random.nextInt(1, ENTRY_POINTS.size()));
    }

    static String mentioned(Map<String, Object> row, String text) {
        String lowerText = text.toLowerCase(Locale.ROOT);
        return row.entrySet().stream()
                .filter(variable -> lowerText.contains(variable.getKey().toLowerCase(Locale.ROOT)))
                .map(variable -> variable.getKey() + "=" + Arrays.deepToString(new Object[] {variable.getValue()}))
                .collect(Collectors.joining(" "));
    }
}
