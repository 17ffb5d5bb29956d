package org.abcalc.functions.text;

import static org.abcalc.ValueType.CHAR;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Spaces;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Building strings, and cutting pieces from them. */
final class PieceFunctions {
    private static final int STEPS_PER_JOINED_ITEM = 10;

    private PieceFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("MakeString", STRING, "A string of so many copies of a char or string.")
                        .parameter("count", INTEGER)
                        .optional("fill", STRING, ' ')
                        .example("MakeString(3; 'x')", "\"xxx\"")
                        .body(call -> repeat(call, call.asString(1), Values.count(call, 0))),
                trimming("Trim", "both ends", "a b", Spaces::trim),
                trimming("TrimStart", "its start", "a b ", Spaces::trimStart),
                trimming("TrimEnd", "its end", " a b", Spaces::trimEnd),
                ofString("Left", "The first characters, or all if there are fewer.")
                        .optional("count", INTEGER, 1)
                        .example("Left(\"abcd\"; 2)", "\"ab\"")
                        .body(traits().fast(Shortcut.of(
                                        String.class,
                                        Integer.class,
                                        (text, count) -> canCut(text, count) ? text.substring(0, count) : null))
                                .code(call -> piece(call, 0, Values.count(call, 1)))),
                ofString("Right", "The last characters, or all if there are fewer.")
                        .optional("count", INTEGER, 1)
                        .example("Right(\"abcd\"; 2)", "\"cd\"")
                        .body(traits().fast(Shortcut.of(
                                        String.class,
                                        Integer.class,
                                        (text, count) ->
                                                canCut(text, count) ? text.substring(text.length() - count) : null))
                                .code(call ->
                                        piece(call, Math.max(size(call) - Values.count(call, 1), 0), size(call)))),
                ofString("Substring", "The characters from a position, which counts from 0; at most count of them.")
                        .parameter("start", INTEGER)
                        .optional("count", INTEGER)
                        .example("Substring(\"abcd\"; 1; 2)", "\"bc\"")
                        .body(call -> piece(
                                call,
                                Values.within(call, 1, 0, size(call)),
                                call.has(2) ? Values.count(call, 2) : size(call))),
                padding("PadLeft", "before")
                        .example("PadLeft(\"7\"; 3; '0')", "\"007\"")
                        .body(call -> filler(call) + call.asString(0)),
                padding("PadRight", "after")
                        .example("PadRight(\"ab\"; 4; '.')", "\"ab..\"")
                        .body(call -> call.asString(0) + filler(call)),
                pure("Join", STRING, "The items of a list as one string, with a separator between them.")
                        .parameter("list", LIST)
                        .parameter("separator", STRING)
                        .example("Join((1; \"b\"; 2.5); \", \")", "\"1, b, 2.5\"")
                        .body(PieceFunctions::join));
    }

    /** Starts a function from a string {@code s} to a string. */
    static FunctionDefinition.Builder ofString(String name, String description) {
        return pure(name, STRING, description).parameter("s", STRING);
    }

    private static FunctionDefinition trimming(String name, String where, String result, UnaryOperator<String> trim) {
        return ofString(name, "The string without white space at " + where + ".")
                .example(name + "(\" a b \")", '"' + result + '"')
                .body(traits().fast(Shortcut.of(String.class, trim::apply)).code(call -> {
                    Allocations.text(call, size(call));
                    return trim.apply(call.asString(0));
                }));
    }

    private static FunctionDefinition.Builder padding(String name, String side) {
        return ofString(name, "The string, filled up to a width with chars " + side + " it.")
                .parameter("width", INTEGER)
                .optional("fill", CHAR, ' ');
    }

    /** Tells whether a string has so many characters, and each of them is one {@code char}. */
    private static boolean canCut(String text, int count) {
        return count >= 0 && count <= text.length() && text.codePointCount(0, text.length()) == text.length();
    }

    private static int size(Call call) {
        return call.value(0).size();
    }

    private static String repeat(Call call, String fill, int count) {
        Allocations.text(call, (long) count * fill.length());
        return fill.repeat(count);
    }

    private static String filler(Call call) {
        Allocations.text(call, size(call));
        return repeat(call, call.asString(2), Math.max(Values.count(call, 1) - size(call), 0));
    }

    private static String piece(Call call, int start, int most) {
        String text = call.asString(0);
        int count = Math.min(most, size(call) - start);
        Allocations.text(call, count);
        if (text.length() == size(call)) {
            return text.substring(start, start + count);
        }
        int from = text.offsetByCodePoints(0, start);
        return text.substring(from, text.offsetByCodePoints(from, count));
    }

    private static @Nullable String join(Call call) {
        StringBuilder joined = new StringBuilder();
        String separator = call.asString(1);
        String before = "";
        for (Value given : call.asList(0)) {
            Value item = Values.forText(call, given);
            if (item.isNull()) {
                return null;
            }
            if (item.kind() == Value.Kind.LIST || item.kind() == Value.Kind.RECORD) {
                throw Complaints.wrongType(call, 0, Message.of("argument.not-flat-list"), item);
            }
            call.charge(STEPS_PER_JOINED_ITEM);
            String text = call.toText(item);
            Allocations.text(call, (long) before.length() + text.length());
            joined.append(before).append(text);
            before = separator;
        }
        return joined.toString();
    }
}
