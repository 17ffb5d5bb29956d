package org.abcalc.functions.text;

import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;

/**
 * Looks a regular expression over before RE2/J compiles it, which it does without any limit and cannot be stopped in.
 * It follows RE2's grammar just far enough to tell how large the program will be, and where its alternatives start;
 * mistakes are RE2/J's to report.
 */
final class RegexCheck {
    private static final int LONGEST = 10_000;
    private static final int LARGEST_PROGRAM = 20_000;
    private static final int DEEPEST = 100;
    private static final int LARGEST_COUNT = 1000;
    private static final int STEPS_PER_CHAR = 40;
    private static final int STEPS_PER_INSTRUCTION = 25;
    private static final int STEPS_PER_UNICODE_CLASS = 6000;
    private static final int STEPS_PER_FOLDED_CLASS = 40_000;
    private static final int BYTES_PER_UNICODE_CLASS = 16_000;
    private static final int STEPS_PER_FOLDED_CHAR = 15;
    // Old forms of Cyrillic letters. RE2/J 1.8 never finds its way back to them among their other cases.
    private static final int FIRST_UNFOLDABLE = 0x1C80;
    private static final int LAST_UNFOLDABLE = 0x1C88;
    // RE2/J folds a range letter by letter, but only this part of it, and not at all if it covers the part.
    private static final int FIRST_FOLDED = 0x41;
    private static final int LAST_FOLDED = 0x1044F;
    private static final int CLASS = -1;

    private final Call call;
    private final String regex;
    private int at;
    private boolean ignoresCase;
    private final RegexAlternatives alternatives;

    /** A regular expression as RE2/J is to compile it, and about how large its program is. */
    record Admitted(String regex, int size) {}

    private RegexCheck(Call call, String regex) {
        this.call = call;
        this.regex = regex;
        this.alternatives = new RegexAlternatives(regex);
    }

    /** Charges for compiling, whether or not a cache will spare it. */
    static Admitted admit(Call call, String regex) {
        long length = regex.length();
        if (length > LONGEST) {
            throw Failure.limit(Message.of("regex.too-long").with("limit", LONGEST));
        }
        call.charge(length * STEPS_PER_CHAR + length * length / 4);
        RegexCheck check = new RegexCheck(call, regex);
        int size = check.sequence(0) + check.alternatives.barriers();
        call.charge((long) size * STEPS_PER_INSTRUCTION);
        return new Admitted(check.alternatives.keptApart(), size);
    }

    private int sequence(int depth) {
        if (depth > DEEPEST) {
            throw Failure.limit(Message.of("regex.too-deep").with("limit", DEEPEST));
        }
        int before = 0;
        int last = 0;
        int sizeAtBar = 0;
        boolean afterBar = false;
        while (at < regex.length() && (depth == 0 || !skip(")"))) {
            int start = at;
            int times = repeat();
            int item = times > 0 ? 0 : item(depth);
            if (times > 0) {
                last = (last + 1) * times;
            } else if (item > 0) {
                boolean bar = regex.charAt(start) == '|';
                if (bar) {
                    alternatives.noteSize(before + last - sizeAtBar);
                    sizeAtBar = before + last + item;
                } else if (afterBar) {
                    alternatives.noteStart(start);
                }
                afterBar = bar;
                before += last;
                last = item;
            }
            if (before + last > LARGEST_PROGRAM) {
                throw Failure.limit(Message.of("regex.too-many-parts").with("limit", LARGEST_PROGRAM));
            }
        }
        alternatives.noteSize(before + last - sizeAtBar);
        return before + last;
    }

    /** Returns the size of the next item; 0 for flags and empty quotes, which a repeat reaches past. */
    private int item(int depth) {
        if (skip("(")) {
            return setsFlagsOnly() ? 0 : sequence(depth + 1) + 2;
        }
        if (skip("\\Q")) {
            int start = at;
            while (at < regex.length() && !regex.startsWith("\\E", at)) {
                int c = next();
                fold(c, c);
            }
            int length = at - start;
            skip("\\E");
            return length;
        }
        if (skip("[")) {
            alternatives.noteClass();
            characterClass();
        } else {
            int c = character();
            fold(c, c);
        }
        return 1;
    }

    private boolean setsFlagsOnly() {
        if (!skip("?")) {
            return false;
        }
        while (at < regex.length() && "imsU-".indexOf(regex.charAt(at)) >= 0) {
            if (next() == 'i') {
                ignoresCase = true;
                alternatives.noteCaseFlag(at - 1);
            }
        }
        return !skip(":") && skip(")");
    }

    /** Reads a repeat and returns how many copies it makes, or 0 if there is none. */
    private int repeat() {
        if (skip("*") || skip("+") || skip("?")) {
            return 1;
        }
        int start = at;
        if (skip("{")) {
            int least = number(10, LONGEST);
            int most = skip(",") ? number(10, LONGEST) : least;
            if (least >= 0 && skip("}")) {
                return Math.min(Math.max(Math.max(least, most), 1), LARGEST_COUNT);
            }
        }
        at = start;
        return 0;
    }

    private void characterClass() {
        skip("^");
        do {
            int namedEnd = regex.startsWith("[:", at) ? regex.indexOf(":]", at) : -1;
            if (namedEnd >= 0) {
                at = namedEnd + 2;
            } else {
                int low = character();
                boolean range = low != CLASS && !regex.startsWith("-]", at) && skip("-");
                fold(low, range ? character() : low);
            }
        } while (at < regex.length() && !skip("]"));
    }

    /** Reads a character or an escape, and returns its code point or {@link #CLASS}. */
    private int character() {
        int c = next();
        if (c != '\\') {
            return c;
        }
        int octal = number(8, 3);
        if (octal >= 0) {
            return octal;
        }
        int letter = next();
        if (letter == 'x') {
            boolean braced = skip("{");
            int code = number(16, braced ? LONGEST : 2);
            if (braced) {
                skip("}");
            }
            return code;
        }
        if (letter == 'p' || letter == 'P') {
            call.charge(ignoresCase ? STEPS_PER_FOLDED_CLASS : STEPS_PER_UNICODE_CLASS);
            call.reserve(BYTES_PER_UNICODE_CLASS);
            if (next() == '{') {
                at = Math.max(at, regex.indexOf('}', at) + 1);
            }
            return CLASS;
        }
        return "dDsSwW".indexOf(letter) >= 0 ? CLASS : letter;
    }

    private void fold(int low, int high) {
        if (!ignoresCase || (low <= FIRST_FOLDED && high >= LAST_FOLDED)) {
            return;
        }
        if (low <= LAST_UNFOLDABLE && high >= FIRST_UNFOLDABLE) {
            throw Complaints.invalid(call, 1, Message.of("regex.case-not-ignorable"));
        }
        call.charge(STEPS_PER_FOLDED_CHAR * Math.max(Math.min(high, LAST_FOLDED) - low + 1L, 0));
    }

    /** Reads ASCII digits and returns their value, held below two million, or -1 if there are none. */
    private int number(int radix, int mostDigits) {
        int value = -1;
        for (int i = 0; i < mostDigits && at < regex.length(); i++) {
            char c = regex.charAt(at);
            int digit = c < 0x80 ? Character.digit(c, radix) : -1;
            if (digit < 0) {
                break;
            }
            value = Math.min(Math.max(value, 0) * radix + digit, Character.MAX_CODE_POINT + 1);
            at++;
        }
        return value;
    }

    private int next() {
        if (at >= regex.length()) {
            return 0;
        }
        int c = regex.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private boolean skip(String text) {
        boolean found = regex.startsWith(text, at);
        if (found) {
            at += text.length();
        }
        return found;
    }
}
