package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.TextSearch;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.NotFound;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** The text on one side of a delimiter. */
final class DelimiterFunctions {
    private static final int STEPS_PER_DELIMITER = 10;
    private static final int BYTES_PER_DELIMITER = 64;
    private static final int FALLBACK = 5;

    private DelimiterFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                declare(
                                "TextBefore",
                                "The text before the nth delimiter, or any of a list; a negative nth counts from the end."
                                        + " With matchEnd, the end of the text is a delimiter too.")
                        .example("TextBefore(\"a-b-c\"; \"-\"; -1)", "\"a-b\"")
                        .body(Cells.withNumbers(call -> cut(call, true))),
                declare("TextAfter", "Like `TextBefore`, but the text after the delimiter.")
                        .example("TextAfter(\"a-b-c\"; \"-\")", "\"b-c\"")
                        .body(Cells.withNumbers(call -> cut(call, false))));
    }

    private static FunctionDefinition.Builder declare(String name, String description) {
        return pure(name, ANY, description)
                .parameter("text", ANY)
                .parameter("delimiter", ANY)
                .optional("nth", ANY, 1)
                .optional("ignoreCase", ANY, false)
                .optional("matchEnd", ANY, false)
                .parameter(Parameter.of("fallback", ANY).lazy().optional());
    }

    private record Match(int start, int end) {}

    private static @Nullable Object cut(Call call, boolean before) {
        List<Value> delimiters = Cells.range(call, 1);
        if (Cells.isUnknown(call, call.value(0)) || delimiters.stream().anyMatch(cell -> Cells.isUnknown(call, cell))) {
            return null;
        }
        if (delimiters.isEmpty()) {
            throw Complaints.invalid(call, 1, Message.of("argument.empty-list"));
        }
        int nth = Cells.whole(call, 2);
        if (nth == 0) {
            throw Complaints.invalid(call, 2, Message.of("argument.zero"));
        }
        String text = Cells.text(call, 0);
        List<String> parts = new ArrayList<>(Allocations.list(call, delimiters.size(), BYTES_PER_DELIMITER));
        for (Value delimiter : delimiters) {
            parts.add(asSearched(call, Cells.text(call, 1, delimiter), nth < 0));
        }
        Match match = find(call, asSearched(call, text, nth < 0), parts, Math.abs(nth));
        if (match == null) {
            if (call.has(FALLBACK)) {
                return call.value(FALLBACK);
            }
            throw NotFound.failure(Message.of("cell.text-not-found")
                    .with("part", Values.shortened(Cells.text(call, 1, delimiters.get(0))))
                    .with("text", Values.shortened(text)));
        }
        Allocations.text(call, text.length());
        return before
                ? text.substring(0, nth < 0 ? text.length() - match.end() : match.start())
                : text.substring(nth < 0 ? text.length() - match.start() : match.end());
    }

    /** A search from the end is one through the reversed text. The length stays the same. */
    private static String asSearched(Call call, String text, boolean backwards) {
        StringBuilder searched = new StringBuilder(Allocations.text(call, text.length()));
        boolean ignoresCase = Cells.flag(call, 3);
        call.charge(2L * text.length());
        text.codePoints().forEach(c -> searched.appendCodePoint(ignoresCase ? CellOrder.fold(c) : c));
        return (backwards ? searched.reverse() : searched).toString();
    }

    private static @Nullable Match find(Call call, String text, List<String> parts, int nth) {
        if (parts.contains("")) {
            return new Match(0, 0);
        }
        List<TextSearch> searches =
                parts.stream().map(part -> TextSearch.of(part, call)).toList();
        // Each part's next place is kept, so that the text is searched once for each.
        int[] next = searches.stream().mapToInt(search -> search.find(text, 0)).toArray();
        int from = 0;
        for (int count = 1; ; count++) {
            int first = -1;
            for (int i = 0; i < next.length; i++) {
                call.charge(STEPS_PER_DELIMITER);
                if (next[i] >= 0 && next[i] < from) {
                    next[i] = searches.get(i).find(text, from);
                }
                if (next[i] >= 0 && (first < 0 || next[i] < next[first])) {
                    first = i;
                }
            }
            if (first < 0) {
                return count == nth && Cells.flag(call, 4) ? new Match(text.length(), text.length()) : null;
            }
            from = next[first] + parts.get(first).length();
            if (count == nth) {
                return new Match(next[first], from);
            }
        }
    }
}
