package org.abcalc.comparison;

import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
        static Setting of(String title, Calculator.Builder builder) {
            return new Setting(
                    title,
                    HostFormulas.withFunctions(builder).maxSteps(MAX_STEPS).build());
        }
    }

    private final Setting standard = Setting.of("default settings", Calculators.builder());
    private final List<Setting> settings = List.of(
            standard,
            standard,
            standard,
            standard,
            Setting.of(
                    "precision 5, HALF_DOWN", Calculators.builder().precision(5).rounding(RoundingMode.HALF_DOWN)),
            Setting.of(
                    "precision 50, FLOOR, Berlin",
                    Calculators.builder()
                            .precision(50)
                            .rounding(RoundingMode.FLOOR)
                            .zone(ZoneId.of("Europe/Berlin"))));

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
        return observations;
    }

    private void observe(Sample sample, Random random, List<Observation> observations) {
        Setting setting = settings.get(random.nextInt(settings.size()));
        Calculator calculator = setting.calculator();
        Map<String, Expression> cache = new HashMap<>();
        Supplier<Expression> compiled = () -> cache.computeIfAbsent(sample.text(), calculator::compile);
        for (Map<String, Object> row : sample.rows()) {
            String context = ", " + setting.title() + ", " + mentioned(row, sample.text());
            for (EntryPoint entry : List.of(EntryPoint.HASH_MAP, otherEntryPoint(random), otherEntryPoint(random))) {
                observations.add(Outcome.observe(
                        sample.generator(),
                        sample.text(),
                        entry + context,
                        () -> entry.evaluate(calculator, sample.text(), compiled, row)));
            }
        }
    }

    private static EntryPoint otherEntryPoint(Random random) {
        return ENTRY_POINTS.get(random.nextInt(1, ENTRY_POINTS.size()));
    }

    private static String mentioned(Map<String, Object> row, String text) {
        String lowerText = text.toLowerCase(Locale.ROOT);
        return row.entrySet().stream()
                .filter(variable -> lowerText.contains(variable.getKey().toLowerCase(Locale.ROOT)))
                .map(variable -> variable.getKey() + "=" + Arrays.deepToString(new Object[] {variable.getValue()}))
                .collect(Collectors.joining(" "));
    }
}
