package org.abcalc.functions.text;

import com.google.re2j.PatternSyntaxException;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Values;

/** Gives each of RE2/J's syntax errors, which it tells apart only by their English text, a message of the catalogue. */
final class RegexMistakes {
    private RegexMistakes() {}

    static Message complaint(PatternSyntaxException refusal) {
        Message mistake = switch (refusal.getDescription()) {
            case "invalid character class range" -> Message.of("regex.bad-range");
            case "invalid escape sequence" -> Message.of("regex.bad-escape");
            case "invalid named capture" -> Message.of("regex.bad-group-name");
            case "invalid or unsupported Perl syntax" -> Message.of("regex.unsupported");
            case "invalid nested repetition operator" -> Message.of("regex.nested-repeat");
            case "invalid repeat count" -> Message.of("regex.bad-repeat-count");
            case "missing closing ]" -> Message.of("regex.open-bracket");
            case "missing closing )" -> Message.of("regex.open-parenthesis");
            case "missing argument to repetition operator" -> Message.of("regex.nothing-to-repeat");
            case "trailing backslash at end of expression" -> Message.of("regex.trailing-backslash");
            case "duplicate capture group name" -> Message.of("regex.duplicate-group-name");
            default -> Message.of("regex.malformed");
        };
        return mistake.with("text", Values.shortened(RegexAlternatives.asWritten(refusal.getPattern())));
    }
}
