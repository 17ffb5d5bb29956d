package org.abcalc.functions.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.CaseMap;
import com.ibm.icu.text.Collator;
import java.util.Locale;
import org.abcalc.Call;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.BoundedCache;

/** The locale's rules for letter case and order, from ICU. */
final class Alphabets {
    private static final int STEPS_PER_MAPPED_CHAR = 10;
    private static final int STEPS_PER_WORD = 60;
    private static final int STEPS_PER_ELEMENT = 5;
    private static final int STEPS_PER_COMPARISON = 60;
    // The most that a change of case lengthens a text.
    private static final int GROWTH = 3;
    // Collation elements for one character: as a rule at most, and for U+FDFA, the longest ligature.
    private static final int USUAL_ELEMENTS = 3;
    private static final int MOST_ELEMENTS = 18;
    private static final CaseMap.Title TITLE = CaseMap.toTitle().wholeString();
    private static final BoundedCache<Locale, Collator> COLLATORS = new BoundedCache<>(64);

    private Alphabets() {}

    static String upper(Call call) {
        return UCharacter.toUpperCase(call.settings().locale(), announced(call));
    }

    static String lower(Call call) {
        return UCharacter.toLowerCase(call.settings().locale(), announced(call));
    }

    static String proper(Call call) {
        String text = announced(call);
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (UCharacter.isLetter(c)) {
                int end = endOfWord(text, at);
                call.charge(STEPS_PER_WORD);
                result.append(TITLE.apply(call.settings().locale(), null, text.substring(at, end)));
                at = end;
            } else {
                result.appendCodePoint(c);
                at += Character.charCount(c);
            }
        }
        return result.toString();
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (!UCharacter.isLetter(c) && !isMark(c)) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    private static boolean isMark(int c) {
        int type = UCharacter.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static String announced(Call call) {
        String text = call.asString(0);
        call.charge((long) STEPS_PER_MAPPED_CHAR * text.length());
        Allocations.text(call, (long) GROWTH * text.length());
        return text;
    }

    static int compare(Call call) {
        String a = collatable(call, 0);
        String b = collatable(call, 1);
        call.charge(STEPS_PER_COMPARISON);
        Collator shared = COLLATORS.get(
                call.settings().locale(),
                locale -> Collator.getInstance(IcuLocales.of(locale)).freeze());
        // A copy, since the shared one takes a lock and keeps the buffers of its longest text.
        return Integer.signum(shared.cloneAsThawed().compare(a, b));
    }

    // ICU reorders a run of combining marks, and looks through it for contractions, in quadratic time.
    private static String collatable(Call call, int index) {
        String text = call.asString(index);
        long elements = 0;
        long marks = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            marks = isMark(c) ? marks + 1 : 0;
            int expansion = c >= 0xFDFA && c <= 0xFDFD ? MOST_ELEMENTS : USUAL_ELEMENTS;
            elements += expansion;
            call.charge(STEPS_PER_ELEMENT * (expansion + 2 * marks));
            i += Character.charCount(c);
        }
        call.reserve(2 * Long.BYTES * elements);
        return text;
    }
}
