package com.example.webeditor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.Problem;
import org.abcalc.Schema;
import org.abcalc.Value;

/** A quote as a model in one notation. Cells with errors are left out, so that the others still have results. */
final class QuoteModel {
    final Calculator calc;

    /** The text of each cell that can be written in this notation. */
    final Map<String, String> texts = new HashMap<>();

    /** Why a cell cannot be written in this notation, or why an input has no value. */
    final Map<String, CalculatorException> failures = new HashMap<>();

    private final Quote quote;
    private final Display display;
    private final Map<String, Value> inputs = new LinkedHashMap<>();
    private final Set<String> broken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Problem> problems;
    private final Model model;

    QuoteModel(Quote quote, String notation) {
        this.quote = quote;
        this.calc = Calculators.of(notation, quote.locale());
        this.display = new Display(quote);
        Map<String, String> formulas = new LinkedHashMap<>();
        for (String name : quote.inputs().keySet()) {
            attempt(name, () -> inputs.put(name, calc.evaluate(rewrite(name, notation))));
        }
        for (String name : quote.formulas().keySet()) {
            // An empty formula is an error, and keeps its name known.
            formulas.put(name, "");
            attempt(name, () -> formulas.put(name, rewrite(name, notation)));
        }
        problems = calc.checkModel(formulas, inputSchema().build()).problems();
        problems.stream()
                .filter(Problem::isError)
                .forEach(error -> error.formula().ifPresent(broken::add));
        formulas.keySet().removeIf(broken::contains);
        model = calc.model(formulas);
    }

    private String rewrite(String name, String notation) {
        String text = quote.translate(quote.textOf(name), quote.notationOf(name), notation);
        texts.put(name, text);
        return text;
    }

    private void attempt(String name, Runnable step) {
        try {
            step.run();
        } catch (CalculatorException e) {
            failures.put(name, e);
            broken.add(name);
        }
    }

    Model.Results evaluate() {
        return model.evaluate(inputs);
    }

    List<Problem> problemsOf(String name) {
        if (quote.inputs().containsKey(name)) {
            return calc.check(quote.textOf(name), Schema.builder().build()).problems();
        }
        return problems.stream()
                .filter(problem -> problem.formula().filter(name::equals).isPresent())
                .toList();
    }

    boolean isBroken(String name) {
        return broken.contains(name);
    }

    /** Returns a cell with an error that a cell depends on, however indirectly; or the cell itself. */
    Optional<String> brokenCellUnder(String name) {
        return brokenCellUnder(name, new HashSet<>());
    }

    private Optional<String> brokenCellUnder(String name, Set<String> seen) {
        if (isBroken(name)) {
            return Optional.of(name);
        }
        if (!seen.add(name) || model.formulas().keySet().stream().noneMatch(name::equalsIgnoreCase)) {
            return Optional.empty();
        }
        return model.uses(name).stream()
                .flatMap(used -> brokenCellUnder(used, seen).stream())
                .findFirst();
    }

    Schema.Builder inputSchema() {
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
            value.asMap().forEach((name, field) -> fields.field(name, schemaOf(field), display.of(field)));
            return fields.build();
        }
        if (value.kind() == Value.Kind.LIST
                && value.asList().stream().map(QuoteModel::shapeOf).distinct().count() == 1) {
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
                value.asList().stream().map(QuoteModel::shapeOf).distinct().toList();
            default -> value.kind();
        };
    }
}
