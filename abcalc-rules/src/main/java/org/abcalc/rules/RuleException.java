package org.abcalc.rules;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.CalculatorException;
import org.abcalc.Place;
import org.abcalc.Settings;
import org.jspecify.annotations.Nullable;

/** A failure that a rule set finds itself, worded in the calculator's language. */
final class RuleException extends CalculatorException {
    private static final long serialVersionUID = 1L;
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\w+)}");

    private final String code;
    private final Map<String, Object> arguments;

    private RuleException(
            Kind kind, String code, Map<String, Object> arguments, Settings settings, @Nullable Throwable cause) {
        super(kind, word(code, arguments, settings), cause);
        this.code = code;
        this.arguments = arguments;
    }

    static RuleException refused(String rule, CalculatorException cause, Settings settings) {
        return new RuleException(
                cause.kind(), "rule.refused", Map.of("rule", rule, "reason", cause.reason()), settings, cause);
    }

    static RuleException notBoolean(String rule, Settings settings) {
        return new RuleException(Kind.TYPE, "rule.not-boolean", Map.of("rule", rule), settings, null);
    }

    static RuleException tooLarge(int rules, int characters, Settings settings) {
        return new RuleException(
                Kind.LIMIT, "rule.too-many", Map.of("rules", rules, "characters", characters), settings, null);
    }

    private static String word(String code, Map<String, Object> arguments, Settings settings) {
        String text = settings.messageTexts().get(code);
        if (text == null) {
            // For a language that it lacks, a bundle falls back on the system's, where we want English.
            Locale wanted = settings.messages().orElse(Locale.ENGLISH);
            ResourceBundle texts = bundle(wanted);
            text = (texts.getLocale().getLanguage().equals(wanted.getLanguage()) ? texts : bundle(Locale.ROOT))
                    .getString(code);
        }
        return ARGUMENT.matcher(text)
                .replaceAll(name ->
                        Matcher.quoteReplacement(String.valueOf(arguments.getOrDefault(name.group(1), name.group()))));
    }

    private static ResourceBundle bundle(Locale language) {
        return ResourceBundle.getBundle("org.abcalc.rules.messages", language);
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public Map<String, Object> arguments() {
        return arguments;
    }

    @Override
    public Optional<Place> place() {
        return getCause() instanceof CalculatorException cause ? cause.place() : Optional.empty();
    }
}
