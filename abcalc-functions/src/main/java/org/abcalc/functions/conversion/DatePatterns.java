package org.abcalc.functions.conversion;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Splits the pattern of FormatDate, and refuses those of other programs, to which ICU would give another meaning. */
final class DatePatterns {
    /** The letter of a part that is plain text. */
    static final char TEXT = '\'';

    private static final int ARGUMENT = 1;
    private static final int LONGEST = 1000;
    private static final int LONGEST_FIELD = 9;
    private static final int STEPS_PER_CHAR = 20;
    private static final String LETTERS = "GyYuUrQqMLwWdDFgEecabBhHkKmsSAzZOvVXx";
    private static final String HOURS = "hHkK";
    private static final String MINUTE = "must write the minute as mm; MM is the month";
    private static final String FRACTION = "must write the second as ss, and its fraction as in ss.SSS";
    private static final String WEEK =
            "must write the week of the year as ww, and a plain W as 'W'; W is the week of the month";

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
            }
            at = end;
        }
        if (quoted) {
            throw call.invalid(ARGUMENT, "must close its quote. Write '' for an apostrophe");
        }
        checkTogether(call, letters(parts));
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
        String mistake = mistakeInWidth(letter, field.length());
        if (mistake == null) {
            mistake = mistakeInPlace(letter, pattern, start);
        }
        if (mistake != null) {
            throw call.invalid(ARGUMENT, mistake);
        }
        return new Part(letter, field);
    }

    // ICU would pad these numbers with zeros, where other programs print a name or something else.
    private static @Nullable String mistakeInWidth(char letter, int width) {
        return switch (letter) {
            case 'd' -> width > 2 ? "must write the weekday as EEE or EEEE, and the day as d or dd" : null;
            case 'm' -> width > 2 ? "must write the month's name as MMM or MMMM, and the minute as m or mm" : null;
            case 's' -> width > 2 ? FRACTION : null;
            case 'H', 'h', 'k', 'K' -> width > 2 ? "must write the hour with one or two letters, as in HH" : null;
            case 'M', 'L' -> width > 5 ? "must write the month's full name as MMMM" : null;
            case 'W' -> width > 1 ? WEEK : null;
            default -> null;
        };
    }

    private static @Nullable String mistakeInPlace(char letter, String pattern, int start) {
        if (pattern.startsWith("%", start - 1)) {
            return "must be a pattern such as \"yyyy-MM-dd HH:mm\", with no % before its letters. Write '%' for the sign";
        }
        boolean mistaken = switch (letter) {
            case 'M' -> pattern.startsWith("H:", start - 2) || pattern.startsWith("h:", start - 2);
            case 's', 'F' -> pattern.startsWith("s.", start - 2);
            case 'm' -> pattern.startsWith("s.ms", start - 2);
            case 'w' -> pattern.startsWith("W", start - 1);
            default -> false;
        };
        if (!mistaken) {
            return null;
        }
        return letter == 'M' ? MINUTE : letter == 'w' ? WEEK : FRACTION;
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

    /** Returns the letter of each field, in order. A month's name has L, since it cannot be meant as a minute. */
    static String letters(List<Part> parts) {
        StringBuilder letters = new StringBuilder();
        for (Part part : parts) {
            if (part.letter() != TEXT) {
                letters.append(part.text().startsWith("MMM") ? 'L' : part.letter());
            }
        }
        return letters.toString();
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
        if (hasMonthForMinute(letters)) {
            throw call.invalid(ARGUMENT, MINUTE);
        }
        if (hasAny(letters, "S") && !hasAny(letters, "s") && hasAny(letters, HOURS + "m")) {
            throw call.invalid(ARGUMENT, "must write the second as ss; SS is the fraction of a second");
        }
        if (hasAny(letters, "A") && hasAny(letters, HOURS + "m")) {
            throw call.invalid(ARGUMENT, "must write AM or PM as a; A counts the milliseconds of the day");
        }
    }

    // A month after an hour or before a second, with no day or year beside it, was meant as the minute.
    private static boolean hasMonthForMinute(String letters) {
        for (int at = letters.indexOf('M'); at >= 0; at = letters.indexOf('M', at + 1)) {
            boolean inTime = isAny(letters, at - 1, HOURS) || isAny(letters, at + 1, "sS");
            if (inTime && !isAny(letters, at - 1, "yud") && !isAny(letters, at + 1, "yud")) {
                return true;
            }
        }
        return false;
    }

    // Beside a day or year, a minute that is not next to an hour or a second was meant as the month.
    private static boolean hasMinuteForMonth(String letters) {
        for (int at = letters.indexOf('m'); at >= 0; at = letters.indexOf('m', at + 1)) {
            boolean inTime = isAny(letters, at - 1, HOURS) || isAny(letters, at + 1, "s");
            if (!inTime && hasAny(letters, "ydD")) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAny(String letters, int at, String wanted) {
        return at >= 0 && at < letters.length() && wanted.indexOf(letters.charAt(at)) >= 0;
    }

    private static boolean hasAny(String letters, String wanted) {
        return wanted.chars().anyMatch(letter -> letters.indexOf(letter) >= 0);
    }
}
