package org.abcalc.functions.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Values;

/**
 * The format code of Text. It has up to four sections, for positive numbers, negative ones, zero and text. {@link
 * NumberCode} and {@link DateCode} give the symbols of a section their meaning.
 */
final class FormatCode {
    /** The argument that is the code. */
    static final int ARGUMENT = 1;

    /** A spreadsheet has the same limit. */
    private static final int LONGEST = 255;

    private static final int STEPS_PER_CHAR = 120;
    private static final int MOST_SECTIONS = 4;
    private static final Pattern COLOR =
            Pattern.compile("black|blue|cyan|green|magenta|red|white|yellow|color ?(0?[1-9]|[1-4][0-9]|5[0-6])");
    private static final List<String> WORDS = List.of("general", "am/pm", "a/p", "e+", "e-");

    private final Call call;
    private final List<List<Symbol>> sections = new ArrayList<>();

    /** A part of a section: quoted text, or else a sign, a word, a run of one date letter, or such a run in brackets. */
    record Symbol(String text, boolean quoted) {
        /** Returns the symbol in lower case, or nothing for quoted text, which has no meaning. */
        String key() {
            return quoted ? "" : text.toLowerCase(Locale.ROOT);
        }

        boolean is(String key) {
            return !quoted && text.equalsIgnoreCase(key);
        }

        boolean isPlaceholder() {
            return is("0") || is("#") || is("?");
        }

        /** Tells whether the symbol stands for itself, unless a section gives it a meaning. */
        boolean isPlain() {
            int c = quoted ? ' ' : text.codePointAt(0);
            // A letter that has a case may be a code of another language, such as the J of Jahr.
            return !Character.isUpperCase(c) && !Character.isLowerCase(c) && "0#?@*[]".indexOf(c) < 0;
        }
    }

    private FormatCode(Call call) {
        this.call = call;
    }

    static FormatCode read(Call call, String code) {
        if (code.length() > LONGEST) {
            throw Complaints.invalid(
                    call, ARGUMENT, Message.of("format-code.too-long").with("limit", LONGEST));
        }
        call.charge((long) STEPS_PER_CHAR * (code.length() + 1));
        FormatCode format = new FormatCode(call);
        format.sections.add(new ArrayList<>());
        for (int at = 0; at < code.length(); ) {
            at = format.readSymbol(code, at);
        }
        if (format.sections.size() > MOST_SECTIONS) {
            throw Complaints.invalid(call, ARGUMENT, Message.of("format-code.too-many-sections"));
        }
        return format;
    }

    /** Returns the failure for a symbol that has no meaning where it stands. */
    static CalculatorException unsupported(Call call, String symbol) {
        return Complaints.invalid(
                call, ARGUMENT, Message.of("format-code.unsupported").with("text", Values.shortened(symbol)));
    }

    private int readSymbol(String code, int at) {
        List<Symbol> section = sections.get(sections.size() - 1);
        char c = code.charAt(at);
        int end = code.offsetByCodePoints(at, 1);
        if (c == ';') {
            sections.add(new ArrayList<>());
        } else if (c == '"' || c == '[') {
            end = code.indexOf(c == '"' ? '"' : ']', end) + 1;
            if (end == 0) {
                throw Complaints.invalid(call, ARGUMENT, Message.of("format-code.unclosed"));
            }
            readEnclosed(code.substring(at, end), section);
        } else if (c == '\\' || c == '_') {
            if (end == code.length()) {
                throw unsupported(call, code.substring(at));
            }
            end = code.offsetByCodePoints(end, 1);
            // An underscore leaves room for the character after it.
            section.add(new Symbol(c == '_' ? " " : code.substring(at + 1, end), true));
        } else {
            end = Math.max(end, endOfWord(code, at));
            section.add(new Symbol(code.substring(at, end), false));
        }
        return end;
    }

    private void readEnclosed(String enclosed, List<Symbol> section) {
        String inside = enclosed.substring(1, enclosed.length() - 1);
        if (enclosed.startsWith("\"")) {
            section.add(new Symbol(inside, true));
        } else if (!COLOR.matcher(inside.toLowerCase(Locale.ROOT)).matches()) {
            if (inside.isEmpty() || "hmsHMS".indexOf(inside.charAt(0)) < 0 || endOfWord(inside, 0) < inside.length()) {
                throw unsupported(call, enclosed);
            }
            section.add(new Symbol(enclosed, false));
        }
    }

    private static int endOfWord(String code, int at) {
        for (String word : WORDS) {
            if (code.regionMatches(true, at, word, 0, word.length())) {
                return at + word.length();
            }
        }
        int end = at;
        if ("ymdhsYMDHS".indexOf(code.charAt(at)) >= 0) {
            while (code.regionMatches(true, end, code, at, 1)) {
                end++;
            }
        }
        return end;
    }

    /** Tells whether the code has only a section for text, in which a number or a date is text too. */
    boolean isForTextAlone() {
        return sections.size() == 1 && hasTextSection();
    }

    private boolean hasTextSection() {
        return sections.size() == MOST_SECTIONS || has(sections.get(sections.size() - 1), "@");
    }

    private static boolean has(List<Symbol> section, String key) {
        return section.stream().anyMatch(symbol -> symbol.is(key));
    }

    /** Formats text, which stays as it is unless the code has a section for it. */
    String formatText(String text) {
        return hasTextSection() ? filled(sections.get(sections.size() - 1), "@", text) : text;
    }

    /** Formats the call's first argument, given as a number or as its serial number. */
    String format(Num x) {
        int forNumbers = sections.size() - (hasTextSection() ? 1 : 0);
        boolean ownSign = x.signum() < 0 && forNumbers > 1;
        List<Symbol> section = sections.get(ownSign ? 1 : x.signum() == 0 && forNumbers > 2 ? 2 : 0);
        if (has(section, "general")) {
            String sign = x.signum() < 0 && !ownSign ? "-" : "";
            return sign + filled(section, "general", Cells.text(call, 0, x.abs()));
        }
        return section.stream().anyMatch(DateCode::isField)
                ? new DateCode(call, section).format(x, !ownSign)
                : new NumberCode(call, section).format(x, !ownSign);
    }

    private String filled(List<Symbol> section, String key, String text) {
        StringBuilder out = new StringBuilder();
        for (Symbol symbol : section) {
            if (!symbol.is(key) && !symbol.isPlain()) {
                throw unsupported(call, symbol.text());
            }
            String piece = symbol.is(key) ? text : symbol.text();
            Allocations.text(call, piece.length());
            out.append(piece);
        }
        return out.toString();
    }
}
