package com.example.webeditor;

import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.Value;

/** Finds the value of an input for which a formula gives a target. */
final class GoalSeek {
    private static final int MOST_PLACES = 12;

    private final QuoteModel model;
    private final Display display;

    GoalSeek(Quote quote) {
        this.model = new QuoteModel(quote, quote.locale());
        this.display = new Display(quote);
    }

    /** Returns the text for the input, which the page both shows and applies. */
    Map<String, String> solve(String input, String result, String targetText) {
        model.brokenCellUnder(result).ifPresent(cell -> {
            throw new CalculatorException(CalculatorException.Kind.VALUE, "Mend the error in " + cell + " first.");
        });
        Model.Results results = model.evaluate();
        Value target = model.calc.evaluate(targetText);
        // A margin of 120% can be had from a negative price, or a discount of 442%. A quote has neither.
        boolean isPercent = results.get(input).kind() == Value.Kind.PERCENT;
        Value found = results.solve(input, result, target, 0, isPercent ? Value.percent(100) : null);
        return Map.of("text", display.literal(input, shortened(found, results, input, result)));
    }

    /** Drops the places that make no difference to the result as it is shown. */
    private Value shortened(Value found, Model.Results results, String input, String result) {
        Value reached = Display.rounded(results.with(input, found).get(result), Display.PLACES);
        for (int places = Display.PLACES; places < MOST_PLACES; places++) {
            Value shorter = Display.rounded(found, places);
            if (Display.rounded(results.with(input, shorter).get(result), Display.PLACES)
                    .equals(reached)) {
                return shorter;
            }
        }
        return Display.rounded(found, MOST_PLACES);
    }
}
