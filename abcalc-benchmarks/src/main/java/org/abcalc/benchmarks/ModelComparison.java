package org.abcalc.benchmarks;

import java.io.PrintStream;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abcalc.Value;
import org.openjdk.jmh.runner.RunnerException;

/** Measures a model beside Apache POI, beside the same statements in one text, and at ten times the size. */
final class ModelComparison {
    private static final int WARMUP_PASSES = 3;
    private static final int PASSES = 3;
    private static final Duration ITERATION = Duration.ofMillis(100);

    /** Doubles round an amount the other way now and then, and a total adds ten of them. */
    private static final double CENTS_APART = 0.05;

    private final Map<ModelJob, Samples> samples = new EnumMap<>(ModelJob.class);
    private final Settings settings;
    private final boolean withPoi;

    ModelComparison(Settings settings) {
        this.settings = settings;
        this.withPoi = settings.wantsPeers();
        Stream.of(ModelJob.values()).forEach(job -> samples.put(job, new Samples()));
    }

    /** Returns the formulas whose values differ between the model, the text and Apache POI. */
    static List<String> disagreements() {
        PriceSheet sheet = PriceSheet.ofFormulas(1000);
        List<String> names = List.copyOf(sheet.formulas().keySet());
        Map<String, Value> model =
                Ours.CALCULATOR.model(sheet.formulas()).evaluate(sheet.inputs()).asMap();
        List<Value> text = Ours.CALCULATOR
                .evaluate(sheet.text() + "; (" + String.join("; ", names) + ")", sheet.inputs())
                .asList();
        PoiSheet poi = new PoiSheet(sheet);
        return IntStream.range(0, names.size())
                .filter(i -> !text.get(i).equals(model.get(names.get(i)))
                        || Math.abs(text.get(i).asDouble() - poi.value(poi.cell(names.get(i)))) > CENTS_APART)
                .mapToObj(names::get)
                .toList();
    }

    /** Runs one more fork of each engine. */
    void measure() throws RunnerException {
        for (boolean poi : withPoi ? List.of(false, true) : List.of(false)) {
            List<ModelJob> jobs = ModelBenchmark.jobsOf(poi);
            List<Samples> measured = new Fork(ModelBenchmark.class, "run", Engine.ABCALC, settings)
                    .parameter("poi", Boolean.toString(poi))
                    // POI has fewer jobs and more code to warm up.
                    .iterations((poi ? 2 : 1) * WARMUP_PASSES * jobs.size(), PASSES * jobs.size(), ITERATION)
                    .run(jobs.size());
            for (int i = 0; i < jobs.size(); i++) {
                of(jobs.get(i)).add(measured.get(i));
            }
        }
    }

    private Samples of(ModelJob job) {
        return Objects.requireNonNull(samples.get(job));
    }

    void print(PrintStream out) {
        out.println(Table.header(List.of("a model of 1,000 formulas", "ABCalc", "Apache POI", "times faster")));
        out.println(besidePoi("evaluated whole", ModelJob.WHOLE, ModelJob.POI_WHOLE));
        out.println(besidePoi("an input of 18 formulas changed", ModelJob.PRICE_CHANGED, ModelJob.POI_PRICE_CHANGED));
        out.println(besidePoi("an input of 300 formulas changed", ModelJob.RATE_CHANGED, ModelJob.POI_RATE_CHANGED));
        out.printf(
                Locale.ROOT,
                "%nThe same statements in one text take %s, and the model %.2f times that.%n",
                Table.time(of(ModelJob.ONE_TEXT).nanos()),
                of(ModelJob.WHOLE).nanos() / of(ModelJob.ONE_TEXT).nanos());
        out.println(Table.header(List.of("growth of a model", "small", "ten times as large", "time", "allocation")));
        out.println(growth("compiled and evaluated", ModelJob.COMPILE, ModelJob.COMPILE_LARGE));
        out.println(growth("evaluated whole", ModelJob.WHOLE, ModelJob.WHOLE_LARGE));
        out.println(growth("an input of 18 formulas changed", ModelJob.PRICE_CHANGED, ModelJob.PRICE_CHANGED_LARGE));
    }

    private String besidePoi(String title, ModelJob ours, ModelJob poi) {
        double nanos = of(ours).nanos();
        return withPoi
                ? Table.row(title, Table.time(nanos), Table.time(of(poi).nanos()), Table.times(of(poi).nanos() / nanos))
                : Table.row(title, Table.time(nanos), "", "");
    }

    private String growth(String title, ModelJob small, ModelJob large) {
        return Table.row(
                title,
                Table.time(of(small).nanos()),
                Table.time(of(large).nanos()),
                Table.times(of(large).nanos() / of(small).nanos()),
                Table.times(of(large).bytes() / of(small).bytes()));
    }
}
