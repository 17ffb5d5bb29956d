package org.abcalc.core.operator;

import org.abcalc.Value;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Text;

/** The operator {@code like}. */
final class Wildcards {
    private Wildcards() {}

    static Value like(Value text, Value pattern, Context context) {
        if (text instanceof Null || pattern instanceof Null) {
            return Null.VALUE;
        }
        if (!Kinds.isText(text) || !Kinds.isText(pattern)) {
            throw Kinds.mismatch(Message.of("operator.like"), text, pattern);
        }
        return Bool.of(matches(Text.of(text).read(context), Text.of(pattern).read(context), context));
    }

    /** Matches greedily. Only the latest {@code %} ever has to take more, so there is no exponential search. */
    private static boolean matches(String text, String pattern, Context context) {
        int t = 0;
        int p = 0;
        int resumeText = 0;
        int resumePattern = -1;
        while (t < text.length()) {
            context.charge(1);
            int wanted = p < pattern.length() ? pattern.codePointAt(p) : -1;
            int found = text.codePointAt(t);
            if (wanted == '%') {
                resumePattern = ++p;
                resumeText = t;
            } else if (wanted == '_' || wanted == found) {
                p += Character.charCount(wanted);
                t += Character.charCount(found);
            } else if (resumePattern < 0) {
                return false;
            } else {
                resumeText += Character.charCount(text.codePointAt(resumeText));
                t = resumeText;
                p = resumePattern;
            }
        }
        while (p < pattern.length() && pattern.charAt(p) == '%') {
            p++;
        }
        return p == pattern.length();
    }
}
