package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.TextSearch;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.NotFound;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Cutting, searching and joining text. Positions start at 1 and count code points. */
final class CellTextFunctions {
    private static final int STEPS_PER_PIECE = 10;

    private CellTextFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Mid", STRING, "At most count characters from a position on.")
                        .parameter("text", ANY)
                        .parameter("start", ANY)
                        .parameter("count", ANY)
                        .example("Mid(\"abcdef\"; 2; 3)", "\"bcd\"")
                        .body(unlessNull(CellTextFunctions::middle)),
                searching(
                                "Find",
                                "The position of a part in a text, in the same letter case; an error if it is absent.")
                        .example("Find(\"b\"; \"Bob\")", "3")
                        .body(unlessNull(call -> locate(call, false))),
                searching("Search", "Like `Find`, but in any letter case and with the wildcards `?` and `*`.")
                        .example("Search(\"B?d\"; \"abcd\")", "2")
                        .body(unlessNull(call -> locate(call, true))),
                pure("Substitute", STRING, "The text with every occurrence of a part replaced, or only the nth.")
                        .parameter("text", ANY)
                        .parameter("old", ANY)
                        .parameter("new", ANY)
                        .optional("nth", ANY)
                        .example("Substitute(\"a-b-c\"; \"-\"; \"+\"; 2)", "\"a-b+c\"")
                        .body(unlessNull(CellTextFunctions::substitute)),
                pure("Concatenate", STRING, "The values, and the items of lists among them, as one text.")
                        .rest("values", ANY)
                        .example("Concatenate(\"No. \"; 1; 2)", "\"No. 12\"")
                        .body(call -> join(call, 0, List.of(Value.of("")), false)),
                pure("TextJoin", STRING, "Joins values and lists with a separator, or with those of a list in turn.")
                        .parameter("separator", ANY)
                        .parameter("skipEmpty", ANY)
                        .rest("values", ANY)
                        .example("TextJoin(\"-\"; true; \"a\"; \"\"; (1; 2))", "\"a-1-2\"")
                        .body(Cells.withNumbers(CellTextFunctions::joinWithSeparators)),
                pure("Rept", STRING, "The text, so many times.")
                        .parameter("text", ANY)
                        .parameter("count", ANY)
                        .example("Rept(\"ab\"; 3)", "\"ababab\"")
                        .body(unlessNull(CellTextFunctions::repeat)),
                pure("Clean", STRING, "The text without the control characters 0 to 31.")
                        .parameter("text", ANY)
                        .example("Clean(\"a\\tb\")", "\"ab\"")
                        .body(unlessNull(CellTextFunctions::clean)),
                pure("Exact", BOOLEAN, "Whether two values are the same text, in the same letter case.")
                        .parameter("a", ANY)
                        .parameter("b", ANY)
                        .example("Exact(\"a\"; \"A\")", "false")
                        .body(unlessNull(call -> Cells.text(call, 0).equals(Cells.text(call, 1)))));
    }

    private static FunctionDefinition.Builder searching(String name, String description) {
        return pure(name, INTEGER, description)
                .parameter("part", ANY)
                .parameter("text", ANY)
                .optional("start", ANY, 1);
    }

    private static String middle(Call call) {
        String text = Cells.text(call, 0);
        int size = text.codePointCount(0, text.length());
        int skipped = Math.min(Cells.position(call, 1) - 1, size);
        int count = Math.min(Cells.count(call, 2), size - skipped);
        Allocations.text(call, count);
        int from = text.offsetByCodePoints(0, skipped);
        return text.substring(from, text.offsetByCodePoints(from, count));
    }

    private static int locate(Call call, boolean asPattern) {
        String part = Cells.text(call, 0);
        String text = Cells.text(call, 1);
        int skipped = Cells.position(call, 2) - 1;
        if (skipped > text.codePointCount(0, text.length())) {
            throw Complaints.invalid(call, 2, Message.of("cell.start-beyond-end"));
        }
        int from = text.offsetByCodePoints(0, skipped);
        int found = asPattern
                ? new WildcardPattern(part, call).find(text, from)
                : TextSearch.of(part, call).find(text, from);
        if (found < 0) {
            throw NotFound.inText(Message.of("cell.text-not-found")
                    .with("part", Values.shortened(part))
                    .with("text", Values.shortened(text)));
        }
        return text.codePointCount(0, found) + 1;
    }

    private static String substitute(Call call) {
        String text = Cells.text(call, 0);
        String old = Cells.text(call, 1);
        String replacement = Cells.text(call, 2);
        int only = call.has(3) ? Cells.position(call, 3) : 0;
        if (old.isEmpty()) {
            return text;
        }
        TextSearch search = TextSearch.of(old, call);
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int seen = 0;
        for (int at = search.find(text, 0); at >= 0; at = search.find(text, at + old.length())) {
            call.charge(STEPS_PER_PIECE);
            if (only == 0 || ++seen == only) {
                Allocations.text(call, (long) at - copied + replacement.length());
                result.append(text, copied, at).append(replacement);
                copied = at + old.length();
            }
        }
        Allocations.text(call, text.length() - copied);
        return result.append(text, copied, text.length()).toString();
    }

    private static @Nullable String joinWithSeparators(Call call) {
        if (Cells.isUnknown(call, call.value(0))) {
            return null;
        }
        List<Value> separators = Cells.range(call, 0);
        if (separators.isEmpty()) {
            throw Complaints.invalid(call, 0, Message.of("argument.empty-list"));
        }
        return join(call, 2, separators, Cells.flag(call, 1));
    }

    private static @Nullable String join(Call call, int first, List<Value> separators, boolean skipsEmpty) {
        StringBuilder joined = new StringBuilder();
        int count = 0;
        for (int index = first; index < call.count(); index++) {
            for (Value cell : Cells.range(call, index)) {
                call.charge(STEPS_PER_PIECE);
                if (!skipsEmpty && Cells.isUnknown(call, cell)) {
                    return null;
                }
                String text = Cells.text(call, index, cell);
                if (!skipsEmpty || !text.isEmpty()) {
                    String before =
                            count == 0 ? "" : Cells.text(call, 0, separators.get((count - 1) % separators.size()));
                    Allocations.text(call, (long) before.length() + text.length());
                    joined.append(before).append(text);
                    count++;
                }
            }
        }
        return joined.toString();
    }

    private static String repeat(Call call) {
        String text = Cells.text(call, 0);
        int count = Cells.count(call, 1);
        Allocations.text(call, (long) count * text.length());
        return text.repeat(count);
    }

    private static String clean(Call call) {
        String text = Cells.text(call, 0);
        StringBuilder kept = new StringBuilder(Allocations.text(call, text.length()));
        text.chars().filter(c -> c >= ' ').forEach(c -> kept.append((char) c));
        return kept.toString();
    }
}
