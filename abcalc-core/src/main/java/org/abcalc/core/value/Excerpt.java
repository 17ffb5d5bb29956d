package org.abcalc.core.value;

import org.abcalc.Value;
import org.abcalc.core.error.Message;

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

    /** Returns what stands for a value in a message: itself, or a description of a large one. */
    public static Object argument(Value value) {
        if (Sizes.of(value) <= LARGEST_PRINTED) {
            return value;
        }
        return switch (value.kind()) {
            case LIST -> Message.of("excerpt.list").with("count", value.size());
            case RECORD -> Message.of("excerpt.record").with("count", value.size());
            case STRING -> Message.of("excerpt.string").with("count", value.size());
            default -> Message.of("excerpt.digits").with("kind", value.kind());
        };
    }
}
