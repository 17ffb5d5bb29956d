package org.abcalc.functions.conversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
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

    /** Those of Tag, Jahr, jour, päivä and nap, and of vuosi in a width that ICU lacks. */
    private static final String FOREIGN_LETTERS = "TtJjPpNnv";

    private static final String HOURS = "hHkK";
    private static final Message MINUTE = Message.of("date-pattern.month-for-minute");
    private static final Message FRACTION = Message.of("date-pattern.bad-fraction");
    private static final Message WEEK = Message.of("date-pattern.bad-week");

    /** A run of one pattern letter, or plain text. */
    record Part(char letter, String text) {}

    private DatePatterns() {}

    static String argument(Call call) {
        String pattern = call.asString(ARGUMENT);
        if (pattern.length() > LONGEST) {
            throw Complaints.invalid(
                    call, ARGUMENT, Message.of("date-pattern.too-long").with("limit", LONGEST));
        }
        call.charge((long) STEPS_PER_CHAR * pattern.length());
        return pattern;
    }

    static List<Part> parse(Call call, String pattern, Locale locale) {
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
            throw Complaints.invalid(call, ARGUMENT, Message.of("date-pattern.open-quote"));
        }
        String foreign = ForeignDateLetters.find(pattern, parts, locale);
        if (foreign != null) {
            throw Complaints.invalid(
                    call,
                    ARGUMENT,
                    Message.of("date-pattern.foreign-letters")
                            .with("text", Values.shortened(foreign))
                            .then(Message.of("date-pattern.letters")));
        }
        checkTogether(call, letters(parts));
        return parts;
    }

    private static Part field(Call call, String pattern, int start, int end) {
        char letter = pattern.charAt(start);
        String field = pattern.substring(start, end);
        if (LETTERS.indexOf(letter) < 0 || !hasWidth(letter, field.length())) {
            throw Complaints.invalid(
                    call,
                    ARGUMENT,
                    Message.of("date-pattern.unknown-field")
                            .with("text", Values.shortened(field))
                            .then(
                                    field.length() > 1 && FOREIGN_LETTERS.indexOf(letter) >= 0
                                            ? Message.of("date-pattern.letters")
                                            : null));
        }
        Message mistake = mistakeInWidth(letter, field.length());
        if (mistake == null) {
            mistake = mistakeInPlace(letter, pattern, start);
        }
        if (mistake != null) {
            throw Complaints.invalid(call, ARGUMENT, mistake);
        }
        return new Part(letter, field);
    }

    // ICU would pad these numbers with zeros, where other programs print a name or something else.
    private static @Nullable Message mistakeInWidth(char letter, int width) {
        return switch (letter) {
            case 'd' -> width > 2 ? Message.of("date-pattern.bad-day") : null;
            case 'm' -> width > 2 ? Message.of("date-pattern.bad-minute") : null;
            case 's' -> width > 2 ? FRACTION : null;
            case 'H', 'h', 'k', 'K' -> width > 2 ? Message.of("date-pattern.bad-hour") : null;
            case 'M', 'L' -> width > 5 ? Message.of("date-pattern.bad-month") : null;
            case 'W' -> width > 1 ? WEEK : null;
            default -> null;
        };
    }

    private static @Nullable Message mistakeInPlace(char letter, String pattern, int start) {
        if (pattern.startsWith("%", start - 1)) {
            return Message.of("date-pattern.percent-sign");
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
            throw Complaints.invalid(call, ARGUMENT, Message.of("date-pattern.week-year"));
        }
        if (hasAny(letters, "D") && hasAny(letters, "ML") && !hasAny(letters, "d")) {
            throw Complaints.invalid(call, ARGUMENT, Message.of("date-pattern.day-of-year"));
        }
        if (hasMinuteForMonth(letters)) {
            throw Complaints.invalid(call, ARGUMENT, Message.of("date-pattern.minute-for-month"));
        }
        if (hasMonthForMinute(letters)) {
            throw Complaints.invalid(call, ARGUMENT, MINUTE);
        }
        if (hasAny(letters, "S") && !hasAny(letters, "s") && hasAny(letters, HOURS + "m")) {
            throw Complaints.invalid(call, ARGUMENT, Message.of("date-pattern.fraction-for-second"));
        }
        if (hasAny(letters, "A") && hasAny(letters, HOURS + "m")) {
            throw Complaints.invalid(call, ARGUMENT, Message.of("date-pattern.bad-am-pm"));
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
