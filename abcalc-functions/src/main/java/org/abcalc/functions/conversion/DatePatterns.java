package org.abcalc.functions.conversion;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.functions.support.Values;

/** Splits the pattern of FormatDate, and refuses those of other programs, to which ICU would give another meaning. */
final class DatePatterns {
    /** The letter of a part that is plain text. */
    static final char TEXT = '\'';

    private static final int ARGUMENT = 1;
    private static final int LONGEST = 1000;
    private static final int LONGEST_FIELD = 9;
    private static final int STEPS_PER_CHAR = 20;
    private static final String LETTERS = "GyYuUrQqMLwWdDFgEecabBhHkKmsSAzZOvVXx";

    /** A run of one pattern letter, or plain text. */
    record Part(char letter, String text) {}

    private DatePatterns() {}

    static String argument(Call call) {
        String pattern = call.asString(ARGUMENT);
        if (pattern.length() > LONGEST) {
            throw call.invalid(ARGUMENT, "must have at most " + LONGEST + " characters");
        }
        call.charge((long) STEPS_PER_CHAR * pattern.length());
        return pattern;
    }

    static List<Part> parse(Call call, String pattern) {
        List<Part> parts = new ArrayList<>();
        StringBuilder letters = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            int end = at + 1;
            if (pattern.startsWith("''", at)) {
                parts.add(new Part(TEXT, "'"));
                end++;
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || c >= 0x80 || !Character.isLetter(c)) {
                parts.add(new Part(TEXT, String.valueOf(c)));
            } else {
                while (end < pattern.length() && pattern.charAt(end) == c) {
                    end++;
                }
                parts.add(field(call, pattern, at, end));
                letters.append(c);
            }
            at = end;
        }
        if (quoted) {
            throw call.invalid(ARGUMENT, "must close its quote. Write '' for an apostrophe");
        }
        checkTogether(call, letters.toString());
        return parts;
    }

    private static Part field(Call call, String pattern, int start, int end) {
        char letter = pattern.charAt(start);
        String field = pattern.substring(start, end);
        if (LETTERS.indexOf(letter) < 0 || !hasWidth(letter, field.length())) {
            throw call.invalid(
                    ARGUMENT,
                    "must be short, medium, long, full or a pattern such as \"yyyy-MM-dd HH:mm\", but has "
                            + Values.quoted(field) + ". Put plain letters in single quotes");
        }
        if (letter == 'd' && field.length() > 2) {
            throw call.invalid(ARGUMENT, "must write the weekday as EEE or EEEE, and the day as d or dd");
        }
        if (letter == 'M' && (pattern.startsWith("H:", start - 2) || pattern.startsWith("h:", start - 2))) {
            throw call.invalid(ARGUMENT, "must write the minute as mm; MM is the month");
        }
        return new Part(letter, field);
    }

    // For a width that a zone field lacks, ICU prints nothing or "null".
    private static boolean hasWidth(char letter, int width) {
        return switch (letter) {
            case 'O', 'v' -> width == 1 || width == 4;
            case 'V' -> width <= 4;
            case 'X', 'x', 'Z' -> width <= 5;
            default -> width <= LONGEST_FIELD;
        };
    }

    private static void checkTogether(Call call, String letters) {
        if (hasAny(letters, "Y") && !hasAny(letters, "w")) {
            throw call.invalid(ARGUMENT, "must write the year as yyyy; YYYY is the year of the week w");
        }
        if (hasAny(letters, "D") && hasAny(letters, "ML") && !hasAny(letters, "d")) {
            throw call.invalid(ARGUMENT, "must write the day of the month as dd; DD is the day of the year");
        }
        if (hasMinuteForMonth(letters)) {
            throw call.invalid(ARGUMENT, "must write the month as MM; mm is the minute");
        }
    }

    // Beside a day or year, a minute that is not next to an hour or a second was meant as the month.
    private static boolean hasMinuteForMonth(String letters) {
        for (int at = letters.indexOf('m'); at >= 0; at = letters.indexOf('m', at + 1)) {
            boolean inTime = (at > 0 && "hHkK".indexOf(letters.charAt(at - 1)) >= 0) || letters.startsWith("s", at + 1);
            if (!inTime && hasAny(letters, "ydD")) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasAny(String letters, String wanted) {
        return wanted.chars().anyMatch(letter -> letters.indexOf(letter) >= 0);
    }
}
