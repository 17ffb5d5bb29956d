package com.example.webeditor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Model;
import org.abcalc.Problem;
import org.abcalc.TokenSpan;

/** Works out what the page shows for one quote, as plain data. */
final class QuoteEditor {
    private final Quote quote;
    private final Display display;
    private final Map<String, QuoteModel> byNotation = new HashMap<>();
    private final Map<String, Model.Results> resultsByNotation = new HashMap<>();

    /** What the page shows for an input or a formula. */
    record Cell(List<Map<String, Object>> tokens, List<Map<String, Object>> problems, List<Hints.Call> calls) {
        /** Adds a failure of a run, in the place of a problem that foretold it. */
        void add(CalculatorException failure) {
            problems.removeIf(foretold -> failure.reason().equals(foretold.get("message")));
            Map<String, Object> problem = new LinkedHashMap<>(Map.of("error", true, "message", failure.reason()));
            failure.place().ifPresent(place -> problem.put("place", place.toMap()));
            problems.add(problem);
        }
    }

    /**
     * What the page shows for a quote. A cell that fails has no result, and the explanation may be empty.
     *
     * @param rewritten the text in the page's notation, for each cell that is in another and can now be read
     */
    record View(
            Map<String, Cell> cells,
            Map<String, String> results,
            Map<String, String> rewritten,
            Map<String, Object> explanation) {}

    QuoteEditor(Quote quote) {
        this.quote = quote;
        this.display = new Display(quote);
    }

    /** Highlights, checks and evaluates all cells, and explains one formula. */
    View view(String explained) {
        View view = new View(new LinkedHashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
        Stream.concat(quote.inputs().keySet().stream(), quote.formulas().keySet().stream())
                .forEach(name -> show(name, view));
        QuoteModel page = in(quote.locale());
        boolean isSound = page.brokenCellUnder(explained).isEmpty()
                || (view.results().containsKey(explained) && !page.isBroken(explained));
        if (isSound && quote.formulas().containsKey(explained)) {
            Explanation explanation = page.evaluate().explain(explained);
            view.explanation().putAll(withCellValues(explanation.toMap(display::of), explanation));
        }
        return view;
    }

    private QuoteModel in(String notation) {
        return byNotation.computeIfAbsent(notation, key -> new QuoteModel(quote, notation));
    }

    /** A cell is read in the notation that it was written in. */
    private void show(String name, View view) {
        String notation = quote.notationOf(name);
        String text = quote.textOf(name);
        QuoteModel own = in(notation);
        List<TokenSpan> tokens = own.calc.tokens(text);
        List<Problem> problems = own.problemsOf(name);
        Cell cell = new Cell(
                tokens.stream().map(TokenSpan::toMap).toList(),
                new ArrayList<>(problems.stream().map(Problem::toMap).toList()),
                Hints.calls(own.calc, text, tokens));
        view.cells().put(name, cell);

        QuoteModel page = in(quote.locale());
        String rewritten = page.texts.get(name);
        if (rewritten != null && !notation.equals(quote.locale())) {
            view.rewritten().put(name, rewritten);
        }
        if (problems.stream().anyMatch(Problem::isError)) {
            return;
        }
        CalculatorException failure = own.failures.getOrDefault(name, page.failures.get(name));
        if (failure != null) {
            cell.add(failure);
        } else if (quote.formulas().containsKey(name)) {
            evaluate(name, notation, cell, view);
        }
    }

    private void evaluate(String name, String notation, Cell cell, View view) {
        Model.Results results =
                resultsByNotation.computeIfAbsent(notation, key -> in(notation).evaluate());
        try {
            view.results().put(name, display.of(name, results.get(name)));
        } catch (CalculatorException e) {
            if (e.kind() == CalculatorException.Kind.LIMIT) {
                // The formulas share one budget, so the rest need a new one.
                resultsByNotation.remove(notation);
            }
            // A failure is shown once, in the cell that causes it.
            if (e.formulaChain().size() <= 1
                    && in(notation).brokenCellUnder(name).isEmpty()) {
                cell.add(e);
            }
        }
    }

    /** Writes a part that names a cell as that cell is written. */
    @SuppressWarnings("unchecked") // As Explanation.toMap describes its children.
    private Map<String, Object> withCellValues(Map<String, Object> map, Explanation part) {
        part.value().ifPresent(value -> map.put("value", display.of(part.text(), value)));
        List<Map<String, Object>> children = (List<Map<String, Object>>) Objects.requireNonNull(map.get("children"));
        for (int i = 0; i < children.size(); i++) {
            withCellValues(children.get(i), part.children().get(i));
        }
        return map;
    }
}
