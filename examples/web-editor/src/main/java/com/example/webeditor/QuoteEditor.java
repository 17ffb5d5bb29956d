package com.example.webeditor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.Model;
import org.abcalc.Problem;
import org.abcalc.Schema;
import org.abcalc.TokenSpan;
import org.abcalc.Value;

/** Answers the page's questions about one quote, as plain data. */
final class QuoteEditor {
    private static final Schema NO_VARIABLES = Schema.builder().build();
    private static final int LONGEST_RESULT = 200;

    private final Quote quote;
    private final Calculator calc;

    /** The inputs whose texts can be evaluated. */
    private final Map<String, Value> inputs = new LinkedHashMap<>();

    private final Map<String, CalculatorException> inputFailures = new LinkedHashMap<>();

    /** What the page shows for an input or a formula. */
    record Cell(List<Map<String, Object>> tokens, List<Map<String, Object>> problems) {
        /** Adds a failure of a run, in the place of a problem that foretold it. */
        void add(CalculatorException failure) {
            problems.removeIf(foretold -> failure.reason().equals(foretold.get("message")));
            Map<String, Object> problem = new LinkedHashMap<>(Map.of("error", true, "message", failure.reason()));
            failure.place().ifPresent(place -> problem.put("place", place.toMap()));
            problems.add(problem);
        }
    }

    /** What the page shows for a quote. A cell that fails has no result, and the explanation may be empty. */
    record View(Map<String, Cell> cells, Map<String, String> results, Map<String, Object> explanation) {}

    /** A quote in another notation, with the names of the cells that could not be read and stay as they were. */
    record Translation(Quote quote, String target, List<String> unchanged) {}

    QuoteEditor(Quote quote) {
        this.quote = quote;
        this.calc = Calculators.of(quote.locale());
        quote.inputs().forEach((name, text) -> {
            try {
                inputs.put(name, calc.evaluate(text));
            } catch (CalculatorException e) {
                inputFailures.put(name, e);
            }
        });
    }

    /** Highlights, checks and evaluates all cells, and explains one formula. */
    View view(String explained) {
        View view = new View(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        quote.inputs().forEach((name, text) -> view.cells().put(name, inputCell(name, text)));

        // Formulas with errors are left out of the model, so that the others still have results.
        Map<String, String> sound = new LinkedHashMap<>(quote.formulas());
        List<Problem> problems =
                calc.checkModel(quote.formulas(), inputSchema().build()).problems();
        problems.stream()
                .filter(Problem::isError)
                .forEach(error -> error.formula().ifPresent(sound::remove));
        Set<String> broken = new HashSet<>(quote.formulas().keySet());
        broken.removeAll(sound.keySet());
        broken.addAll(inputFailures.keySet());
        Model model = calc.model(sound);
        Model.Results results = model.evaluate(inputs);

        for (Map.Entry<String, String> formula : quote.formulas().entrySet()) {
            String name = formula.getKey();
            Cell cell = cell(
                    formula.getValue(),
                    problems.stream().filter(problem -> isIn(name, problem)).toList());
            view.cells().put(name, cell);
            if (broken.contains(name)) {
                continue;
            }
            try {
                view.results().put(name, display(results.get(name)));
            } catch (CalculatorException e) {
                if (e.kind() == CalculatorException.Kind.LIMIT) {
                    // The formulas share one budget, so the rest need a new one.
                    results = model.evaluate(inputs);
                }
                // A failure is shown once, in the cell that causes it.
                if (e.formulaChain().size() > 1 || usesAny(model, name, broken)) {
                    continue;
                }
                cell.add(e);
            }
            if (name.equals(explained)) {
                view.explanation().putAll(model.evaluate(inputs).explain(name).toMap(this::display));
            }
        }
        return view;
    }

    /** Returns the names that fit at a cursor: the inputs, their fields, the other formulas and the functions. */
    List<Map<String, Object>> complete(String cell, int cursor) {
        String text = quote.formulas().get(cell);
        Schema.Builder names = Schema.builder();
        if (text == null) {
            text = quote.inputs().getOrDefault(cell, "");
        } else {
            names = inputSchema();
            for (Map.Entry<String, String> other : quote.formulas().entrySet()) {
                if (!other.getKey().equals(cell)) {
                    names.field(other.getKey(), Value.Kind.NULL, other.getValue());
                }
            }
        }
        return calc.complete(text, Math.max(0, Math.min(cursor, text.length())), names.build()).stream()
                .map(Completion::toMap)
                .toList();
    }

    /** Finds the value of an input for which a formula gives a target: as a text for the input, and for display. */
    Map<String, String> solve(String input, String result, String target) {
        Value found = calc.model(quote.formulas()).evaluate(inputs).solve(input, result, calc.evaluate(target));
        return Map.of("text", calc.format(found), "display", display(found));
    }

    /** Rewrites all cells and the target of the goal seek in another locale's notation. */
    Translation translate(String languageTag, String target) {
        Locale locale = Calculators.of(languageTag).settings().locale();
        List<String> unchanged = new ArrayList<>();
        Quote translated =
                new Quote(languageTag, new LinkedHashMap<>(quote.inputs()), new LinkedHashMap<>(quote.formulas()));
        translated.inputs().replaceAll((name, text) -> translate(name, text, locale, unchanged));
        translated.formulas().replaceAll((name, text) -> translate(name, text, locale, unchanged));
        return new Translation(translated, translate("the target", target, locale, unchanged), unchanged);
    }

    private String translate(String name, String text, Locale locale, List<String> unchanged) {
        try {
            return text.isBlank() ? text : calc.translate(text, locale);
        } catch (CalculatorException e) {
            unchanged.add(name);
            return text;
        }
    }

    private Cell inputCell(String name, String text) {
        CheckResult check = calc.check(text, NO_VARIABLES);
        Cell cell = cell(text, check.problems());
        CalculatorException failure = inputFailures.get(name);
        if (failure != null && check.isValid()) {
            cell.add(failure);
        }
        return cell;
    }

    private Cell cell(String text, List<Problem> problems) {
        return new Cell(
                calc.tokens(text).stream().map(TokenSpan::toMap).toList(),
                new ArrayList<>(problems.stream().map(Problem::toMap).toList()));
    }

    private Schema.Builder inputSchema() {
        Schema.Builder schema = Schema.builder();
        quote.inputs().forEach((name, text) -> {
            Value value = inputs.get(name);
            schema.field(name, value == null ? Schema.of(Value.Kind.NULL) : schemaOf(value), text);
        });
        return schema;
    }

    /** Inputs can be edited here, so their values describe them. For fixed data, use {@link Schema#of(Class)}. */
    private Schema schemaOf(Value value) {
        if (value.kind() == Value.Kind.RECORD) {
            Schema.Builder fields = Schema.builder();
            value.asMap().forEach((name, field) -> fields.field(name, schemaOf(field), display(field)));
            return fields.build();
        }
        if (value.kind() == Value.Kind.LIST
                && value.asList().stream().map(QuoteEditor::shapeOf).distinct().count() == 1) {
            return Schema.listOf(schemaOf(value.asList().get(0)));
        }
        return Schema.of(value.kind());
    }

    /** Returns something that is equal for values that have the same schema. */
    private static Object shapeOf(Value value) {
        return switch (value.kind()) {
            case RECORD ->
                value.asMap().entrySet().stream()
                        .map(field -> List.of(field.getKey(), shapeOf(field.getValue())))
                        .collect(Collectors.toSet());
            case LIST ->
                value.asList().stream().map(QuoteEditor::shapeOf).distinct().toList();
            default -> value.kind();
        };
    }

    /** Writes a value for people: a number has at most two decimals, and is marked if that rounds it. */
    private String display(Value value) {
        Value shown = switch (value.kind()) {
            case NUMBER -> Value.of(value.asBigDecimal(2));
            case PERCENT -> Value.percent(value.asBigDecimal(4).movePointRight(2));
            default -> value;
        };
        String text = (shown.equals(value) ? "" : "≈ ") + calc.format(shown);
        return text.length() > LONGEST_RESULT ? text.substring(0, LONGEST_RESULT) + "…" : text;
    }

    private static boolean isIn(String formula, Problem problem) {
        return problem.formula().filter(formula::equals).isPresent();
    }

    private static boolean usesAny(Model model, String formula, Set<String> names) {
        return model.uses(formula).stream().anyMatch(used -> names.stream().anyMatch(used::equalsIgnoreCase));
    }
}
