package org.abcalc.core.value;

import org.abcalc.Value;

/** Shortens texts and values to what fits on a line, without going through all of a large one. */
public final class Excerpt {
    private static final int LONGEST = 100;
    private static final int LONGEST_MESSAGE = 300;
    private static final long LARGEST_PRINTED = 4096;

    private Excerpt() {}

    /** Returns a stretch of a text, cut short if it is long. */
    public static String of(String text, int start, int end) {
        return cut(text, start, end, LONGEST);
    }

    /** Returns a message, cut short if it is long. */
    public static String ofMessage(String message) {
        return cut(message, 0, message.length(), LONGEST_MESSAGE);
    }

    private static String cut(String text, int start, int end, int longest) {
        if (end - start <= longest) {
            return text.substring(start, end);
        }
        int cut = start + longest;
        return text.substring(start, Character.isLowSurrogate(text.charAt(cut)) ? cut - 1 : cut) + "…";
    }

    /** Returns the literal of a value, or a description of a large one. */
    public static String of(Value value) {
        if (Sizes.of(value) <= LARGEST_PRINTED) {
            String literal = value.toString();
            return of(literal, 0, literal.length());
        }
        return switch (value.kind()) {
            case LIST -> "a list of " + value.size() + (value.size() == 1 ? " item" : " items");
            case RECORD -> "a record of " + value.size() + (value.size() == 1 ? " field" : " fields");
            case STRING -> "a string of " + value.size() + " chars";
            default -> Kinds.name(value.kind()) + " of many digits";
        };
    }
}
