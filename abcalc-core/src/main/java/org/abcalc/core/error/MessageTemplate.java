package org.abcalc.core.error;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * Fills a text of the catalogue. It knows {@code {name}} and {@code {name, plural, =0 {…} one {…} other {…}}}, as ICU
 * writes them. All else is plain text, apostrophes and other braces included, so no text of a host can make it fail.
 * ICU's own MessageFormat is not used, because English must not load ICU.
 */
final class MessageTemplate {
    private static final String PLURAL = ", plural,";

    private final Map<String, Object> arguments;
    private final LongFunction<String> plurals;
    private final Function<Object, String> writer;

    MessageTemplate(Map<String, Object> arguments, LongFunction<String> plurals, Function<Object, String> writer) {
        this.arguments = arguments;
        this.plurals = plurals;
        this.writer = writer;
    }

    String fill(String template) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            int after = template.charAt(at) == '{' ? appendArgument(template, at, text) : at;
            if (after == at) {
                text.append(template.charAt(after++));
            }
            at = after;
        }
        return text.toString();
    }

    /** Returns the index after the argument that opens here, or the same index if the brace opens none. */
    private int appendArgument(String template, int open, StringBuilder text) {
        int end = open + 1;
        while (end < template.length() && Character.isLetterOrDigit(template.charAt(end))) {
            end++;
        }
        Object value = arguments.get(template.substring(open + 1, end));
        int close = closing(template, open);
        if (value != null && close == end) {
            text.append(writer.apply(value));
            return close + 1;
        }
        if (value instanceof Number count && close > 0 && template.startsWith(PLURAL, end)) {
            text.append(fill(form(template.substring(end + PLURAL.length(), close), count.longValue())));
            return close + 1;
        }
        return open;
    }

    private String form(String choices, long count) {
        Map<String, String> forms = new HashMap<>();
        int at = 0;
        for (int open = choices.indexOf('{'); open >= 0; open = choices.indexOf('{', at)) {
            int close = closing(choices, open);
            forms.put(choices.substring(at, open).strip(), choices.substring(open + 1, close));
            at = close + 1;
        }
        String exact = forms.get("=" + count);
        return exact != null ? exact : forms.getOrDefault(plurals.apply(count), forms.getOrDefault("other", ""));
    }

    private static int closing(String template, int open) {
        int depth = 0;
        for (int i = open; i < template.length(); i++) {
            if (template.charAt(i) == '{') {
                depth++;
            } else if (template.charAt(i) == '}' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
