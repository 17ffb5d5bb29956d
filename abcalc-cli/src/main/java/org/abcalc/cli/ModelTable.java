package org.abcalc.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.Value;

/** Evaluates a model, and prints its results as a table. */
final class ModelTable {
    /** A longer name or number is not lined up with the others. */
    private static final int WIDEST_COLUMN = 40;

    private final Model.Results results;
    private final Dialogue dialogue;
    private final List<Row> rows = new ArrayList<>();

    /** One failure for each place, however many formulas it reaches. */
    private final Map<Object, CalculatorException> failures = new LinkedHashMap<>();

    private record Row(String name, String value, boolean isNumber) {}

    /** Prepares the table. A variable that is named like a formula takes its place. */
    ModelTable(Model model, Map<String, Value> variables, Dialogue dialogue) {
        Model.Results all = model.evaluate(variables);
        // This also refuses a misspelt name.
        for (Map.Entry<String, Value> variable : variables.entrySet()) {
            all = all.with(variable.getKey(), variable.getValue());
        }
        this.results = all;
        this.dialogue = dialogue;
    }

    /** Prints a row for each name, and then the failures. Returns whether there were none. */
    boolean print(Collection<String> names, Output out, Output err) {
        names.forEach(this::addRow);
        int nameWidth = widest(rows.stream().map(Row::name));
        int numberWidth = widest(rows.stream().filter(Row::isNumber).map(Row::value));
        for (Row row : rows) {
            out.line(row.name + padding(row.name, nameWidth) + "  "
                    + (row.isNumber ? padding(row.value, numberWidth) : "") + row.value);
        }
        failures.values().forEach(err::failure);
        return failures.isEmpty();
    }

    private void addRow(String name) {
        try {
            Value value = results.get(name);
            boolean isNumber = value.kind() == Value.Kind.NUMBER || value.kind() == Value.Kind.PERCENT;
            rows.add(new Row(Output.escaped(name), dialogue.show(value), isNumber));
        } catch (CalculatorException e) {
            failures.putIfAbsent(
                    e.place().isPresent() && e.kind() != CalculatorException.Kind.LIMIT ? e.place() : e.reason(), e);
            rows.add(new Row(Output.escaped(name), "(" + heading(e) + ")", false));
        }
    }

    /** Returns "VALUE error" or the like, in the language of the messages. */
    private static String heading(CalculatorException failure) {
        return failure.render().split("\\h*[:：]", 2)[0];
    }

    private static int widest(Stream<String> cells) {
        return cells.mapToInt(ModelTable::width)
                .filter(width -> width <= WIDEST_COLUMN)
                .max()
                .orElse(0);
    }

    private static String padding(String cell, int width) {
        return " ".repeat(Math.max(0, width - width(cell)));
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
