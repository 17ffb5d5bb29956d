package org.abcalc.functions.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Values;

/** Reads the last argument of RegexReplace. */
final class Replacement {
    private static final int ARGUMENT = 2;
    private static final int BYTES_PER_PIECE = 64;
    private static final int LONGEST_NUMBER = 5;

    /** Plain text, and after it a group, or -1 for none. */
    record Piece(String text, int group) {}

    private final Call call;
    private final String template;
    private final int groups;
    private final Map<String, Integer> names;
    private int at;

    private Replacement(Call call, int groups, Map<String, Integer> names) {
        this.call = call;
        this.template = call.asString(ARGUMENT);
        this.groups = groups;
        this.names = names;
    }

    static List<Piece> parse(Call call, int groups, Map<String, Integer> names) {
        return new Replacement(call, groups, names).pieces();
    }

    private List<Piece> pieces() {
        Allocations.text(call, 2L * template.length());
        List<Piece> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (at < template.length()) {
            char c = template.charAt(at++);
            char next = peek();
            if (c == '$' && (next == '{' || isDigit(next))) {
                Allocations.list(call, 1, BYTES_PER_PIECE);
                pieces.add(new Piece(text.toString(), next == '{' ? bracedGroup() : numberedGroup()));
                text.setLength(0);
            } else if (c == '\\' && isDigit(next)) {
                throw Complaints.invalid(
                        call, ARGUMENT, Message.of("regex.backslash-group").with("group", next));
            } else if ((c == '$' && next == '$') || (c == '\\' && (next == '$' || next == '\\'))) {
                text.append(template.charAt(at++));
            } else {
                text.append(c);
            }
        }
        pieces.add(new Piece(text.toString(), -1));
        return pieces;
    }

    // The longest number that is a group: with one group, $10 is that group and a zero.
    private int numberedGroup() {
        int group = template.charAt(at++) - '0';
        if (group > groups) {
            throw noSuchGroup("$" + group);
        }
        while (group > 0 && isDigit(peek()) && group * 10 + peek() - '0' <= groups) {
            group = group * 10 + template.charAt(at++) - '0';
        }
        return group;
    }

    private int bracedGroup() {
        int end = template.indexOf('}', at);
        if (end < 0) {
            throw Complaints.invalid(call, ARGUMENT, Message.of("regex.open-group-name"));
        }
        String name = template.substring(at + 1, end);
        at = end + 1;
        boolean number = !name.isEmpty()
                && name.length() <= LONGEST_NUMBER
                && name.chars().allMatch(Replacement::isDigit);
        int group = number ? Integer.parseInt(name) : names.getOrDefault(name, -1);
        if (group < 0 || group > groups) {
            throw noSuchGroup("${" + name + "}");
        }
        return group;
    }

    private CalculatorException noSuchGroup(String reference) {
        return Complaints.invalid(
                call, ARGUMENT, Message.of("regex.unknown-group").with("text", Values.shortened(reference)));
    }

    private char peek() {
        return at < template.length() ? template.charAt(at) : '\0';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
