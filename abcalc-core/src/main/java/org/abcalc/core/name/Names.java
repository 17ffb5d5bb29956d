package org.abcalc.core.name;

import java.text.Normalizer;
import java.util.Locale;
import org.abcalc.Budget;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/** Compares names as the language does: ignoring letter case, the same way in every locale. */
public final class Names {
    // Normalising a long run of combining marks takes quadratic time.
    private static final int LONGEST_NORMALISED = 256;
    private static final int LONGEST_SUGGESTED = 48;
    private static final int MOST_CANDIDATES = 20_000;
    private static final int MOST_EDITS = 4;
    private static final int LONGEST_QUOTED = 60;

    /** All other characters that {@link #key} turns into ASCII, and the dot that it joins to an I. */
    private static final String FOLDED_TO_ASCII = "ßẞſıİ\u212A\u037E\u1FEF\u0307";

    private Names() {}

    /** Returns the form in which equal names are equal strings. */
    public static String key(String name) {
        boolean hasCapital = false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c >= 0x80) {
                return foldBeyondAscii(name);
            }
            hasCapital |= c >= 'A' && c <= 'Z';
        }
        return hasCapital ? name.toLowerCase(Locale.ROOT) : name;
    }

    private static String foldBeyondAscii(String name) {
        String composed = name.length() > LONGEST_NORMALISED ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
        StringBuilder key = new StringBuilder(composed.length());
        int i = 0;
        while (i < composed.length()) {
            int codePoint = composed.codePointAt(i);
            int folded = Character.toLowerCase(Character.toUpperCase(codePoint));
            if (folded == 'ß') {
                key.append("ss");
            } else {
                key.appendCodePoint(folded);
            }
            i += Character.charCount(codePoint);
        }
        return key.toString();
    }

    /** Tells whether a name is all in ASCII. */
    public static boolean isAscii(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Tells, without making a key, whether a name in ASCII could be another. It is false only if their keys differ. */
    public static boolean mayBeSame(String ascii, String other) {
        for (int i = 0; i < other.length(); i++) {
            char c = other.charAt(i);
            if (c >= 0x80) {
                return FOLDED_TO_ASCII.indexOf(c) >= 0;
            }
            // The bit that is set here is all that tells the cases of a letter apart.
            if (i == ascii.length() || (c | 0x20) != (ascii.charAt(i) | 0x20)) {
                return false;
            }
        }
        return other.length() == ascii.length();
    }

    /** Returns the most that {@link #key} may cost. */
    public static long stepsForKey(String name) {
        return 8L + 6L * name.length();
    }

    /** Returns the one candidate that is this name in another letter case. Two such are an error. */
    public static @Nullable String find(String name, Iterable<?> candidates, Budget budget) {
        budget.charge(stepsForKey(name));
        String key = key(name);
        String found = null;
        for (Object other : candidates) {
            // A host's map may have keys of any type.
            if (!(other instanceof String candidate)) {
                budget.charge(1);
                continue;
            }
            budget.charge(stepsForKey(candidate));
            if (key(candidate).equals(key)) {
                if (found != null) {
                    throw ambiguous(name, found, candidate);
                }
                found = candidate;
            }
        }
        return found;
    }

    /** Returns the failure for a name that matches two others, and neither exactly. */
    public static Failure ambiguous(String name, String one, String other) {
        return Failure.name(Message.of("name.ambiguous")
                .with("name", shorten(name))
                .with("one", shorten(one))
                .with("other", shorten(other)));
    }

    /** Returns the candidate that the name is most likely a misspelling of. */
    public static @Nullable String nearest(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_SUGGESTED) {
            return null;
        }
        String key = key(Normalizer.normalize(name, Normalizer.Form.NFKC));
        int best = Typos.allowance(key.length()) + 1;
        String nearest = null;
        int seen = 0;
        for (String candidate : candidates) {
            if (++seen > MOST_CANDIDATES) {
                break;
            }
            boolean close =
                    candidate != null && Math.abs(candidate.length() - key.length()) < Math.min(best, MOST_EDITS);

            int cost = close ? Typos.cost(key, key(candidate)) : best;
            if (cost < best && (cost > 0 || !key(candidate).equals(key(name)))) {
                best = cost;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Returns the sentence that proposes a name, if there is one. */
    public static @Nullable Message suggestion(@Nullable String nearest) {
        return nearest == null ? null : Message.of("advice.did-you-mean").with("suggestion", shorten(nearest));
    }

    /** Returns a piece of text for a message, shortened if it is long. */
    public static String shorten(String text) {
        if (text.length() <= LONGEST_QUOTED) {
            return text;
        }
        boolean inPair = Character.isLowSurrogate(text.charAt(LONGEST_QUOTED));
        return text.substring(0, inPair ? LONGEST_QUOTED - 1 : LONGEST_QUOTED) + "…";
    }

    /** Tells whether a code point can start a name. */
    public static boolean isStart(int codePoint) {
        return codePoint == '_' || Character.isLetter(codePoint);
    }

    /** Tells whether a code point can continue a name. */
    public static boolean isPart(int codePoint) {
        if (codePoint == '_' || Character.isLetterOrDigit(codePoint)) {
            return true;
        }
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** Returns the end of the name that starts here, or the start if none does. */
    public static int end(String text, int start) {
        int end = start;
        while (end < text.length() && isPart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /** Tells whether a name is a plain one that goes on after dots, as a function's may. */
    public static boolean isDotted(String name) {
        return name.indexOf('.') > 0 && !name.endsWith(".") && !name.contains("..") && isPlain(name.replace(".", ""));
    }

    /** Tells whether a name is made of letters, digits and underscores alone. */
    public static boolean isPlain(String name) {
        return !name.isEmpty()
                && isStart(name.codePointAt(0))
                && name.codePoints().allMatch(Names::isPart);
    }
}
