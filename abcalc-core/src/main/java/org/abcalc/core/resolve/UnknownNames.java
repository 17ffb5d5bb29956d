package org.abcalc.core.resolve;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.advice.ForeignNames;
import org.abcalc.core.syntax.advice.SpreadsheetNames;
import org.jspecify.annotations.Nullable;

/** Finds out what the writer of an unknown name meant. */
public final class UnknownNames {
    /** How far to look into the text after a name. */
    private static final int REACH = 200;

    /** What follows the name in {@code f(x) = 2 * x}: a parameter that is used again after the sign. */
    private static final Pattern DEFINITION = Pattern.compile("\\((\\w++)[\\w,; ]*+\\) *+=[^=].*\\b\\1\\b");

    private static final Pattern FIELD_BEFORE_HYPHEN = Pattern.compile("(?U)\\.(\\p{L}[\\w-]*-)$");

    private UnknownNames() {}

    /** Returns the failure for an unknown variable, with the likeliest fix. */
    public static Failure variable(String name, Span place, Collection<String> candidates, boolean isFunction) {
        Message unknown = Message.of("name.unknown").with("name", Names.shorten(name));
        Span whole = unbracketed(place, candidates);
        if (whole != null) {
            String written = "[" + whole.text() + "]";
            return Failure.name(unknown.then(Message.of("name.needs-brackets").with("name", whole.text())))
                    .at(place)
                    .fixedBy(whole.replacedBy(written));
        }
        if (looksLikeList(place)) {
            return asList(unknown, place);
        }
        ForeignNames.Advice advice = ForeignNames.ofValue(Names.key(name));
        if (advice != null) {
            return advising(unknown, advice, place);
        }
        String nearest = Names.nearest(name, candidates);
        if (nearest != null) {
            return proposing(unknown, place, Misuse.written(nearest));
        }
        // A lone letter is more often a variable than the function N or T.
        if (isFunction && name.length() > 1) {
            return Failure.name(unknown.then(Message.of("advice.call").with("name", name)))
                    .at(place);
        }
        Matcher hyphenated = FIELD_BEFORE_HYPHEN
                .matcher(place.source().text())
                .region(Math.max(0, place.offset() - REACH), place.offset());
        if (hyphenated.find()) {
            Message brackets =
                    Message.of("advice.field-in-brackets").with("name", Names.shorten(hyphenated.group(1) + name));
            return Failure.name(unknown.then(brackets)).at(place);
        }
        String path = dottedName(place);
        return Failure.name(
                        path == null
                                ? unknown
                                : unknown.then(Message.of("advice.one-name").with("name", path)))
                .at(place);
    }

    static Failure function(String name, Span place, Collection<String> candidates) {
        Message unknown = Message.of("name.unknown-function").with("name", Names.shorten(name));
        String key = Names.key(name);
        ForeignNames.Advice advice = ForeignNames.ofFunction(key);
        // The host may have left out the function that the advice names.
        if (advice != null && (advice.replacement() == null || candidates.contains(advice.replacement()))) {
            return advising(unknown, advice, place);
        }
        advice = name.length() == 1 && mayBeProduct(name, place)
                ? null
                : SpreadsheetNames.of(name, candidates::contains);
        if (advice != null) {
            return advising(unknown, advice, place);
        }
        Message habit = switch (key) {
            case "and", "or", "xor" -> Message.of("advice.operator").with("operator", key);
            case "pi", "e", "phi" -> Message.of("advice.constant").with("constant", key);
            default -> null;
        };
        String nearest = habit == null ? Names.nearest(name, candidates) : null;
        if (nearest != null) {
            return proposing(unknown, place, Names.isDotted(nearest) ? nearest : Misuse.written(nearest));
        }
        if (habit == null
                && DEFINITION
                        .matcher(place.source().text())
                        .region(
                                place.end(),
                                Math.min(
                                        place.end() + REACH,
                                        place.source().text().length()))
                        .lookingAt()) {
            habit = Message.of("advice.function");
        } else if (habit == null && mayBeProduct(name, place)) {
            habit = Message.of("advice.multiply-bracket");
        }
        return Failure.name(unknown.then(habit)).at(place);
    }

    private static Failure advising(Message unknown, ForeignNames.Advice advice, Span place) {
        Failure failure = Failure.name(unknown.then(advice.sentence())).at(place);
        String replacement = advice.replacement();
        return replacement == null ? failure : failure.fixedBy(place.replacedBy(replacement));
    }

    private static Failure proposing(Message unknown, Span place, String written) {
        return Failure.name(unknown.then(Names.suggestion(written))).at(place).fixedBy(place.replacedBy(written));
    }

    /** Returns the stretch around a place that spells one of the names that need square brackets, the longest such. */
    private static @Nullable Span unbracketed(Span place, Collection<String> candidates) {
        String text = place.source().text();
        Span longest = null;
        for (String candidate : candidates) {
            if (candidate == null || candidate.length() <= place.length() || candidate.length() > REACH) {
                continue;
            }

            for (int start = Math.max(0, place.end() - candidate.length()); start <= place.offset(); start++) {
                int end = start + candidate.length();
                if (text.regionMatches(true, start, candidate, 0, candidate.length())
                        && !isInWord(text, start - 1)
                        && !isInWord(text, end)
                        && (longest == null || longest.length() < candidate.length())) {
                    longest = place.source().span(start, end);
                }
            }
        }
        return longest;
    }

    private static boolean isInWord(String text, int index) {
        return index >= 0 && index < text.length() && Names.isPart(text.charAt(index));
    }

    /** Tells whether a name in square brackets looks like another language's list: {@code [1, 2, 3]}, {@code ["a"]}. */
    public static boolean looksLikeList(Span name) {
        if (name.length() < 3 || name.source().text().charAt(name.offset()) != '[') {
            return false;
        }
        String content = content(name);
        return content.contains(",")
                || content.contains(";")
                || isComprehension(content)
                || content.startsWith("\"")
                || content.startsWith("'")
                || content.chars().allMatch(c -> Character.isDigit(c) || c == '.' || c == '-');
    }

    private static boolean isComprehension(String content) {
        int loop = content.indexOf(" for ");
        return loop > 0 && content.indexOf(" in ", loop) > 0;
    }

    private static String content(Span name) {
        return name.text().substring(1, name.length() - 1).strip();
    }

    /** Returns the failure that tells how lists are written, after a first sentence. */
    public static Failure asList(Message opening, Span name) {
        String content = content(name);
        if (isComprehension(content)) {
            return Failure.name(opening.then(Message.of("advice.brackets-comprehension")))
                    .at(name);
        }
        Failure failure =
                Failure.name(opening.then(Message.of("advice.brackets-list"))).at(name);
        if (content.contains("[") || content.contains("(") || content.contains("{")) {
            return failure;
        }
        String items = withSemicolons(content);
        return failure.fixedBy(
                name.replacedBy("(" + items + (items.equals(content) && !content.contains(";") ? ";)" : ")")));
    }

    /** A semicolon separates in every locale. Where there is one already, the commas are in numbers. */
    private static String withSemicolons(String items) {
        StringBuilder changed = new StringBuilder(items);
        char quote = 0;
        for (int i = 0; i < items.length(); i++) {
            char c = items.charAt(i);
            if (quote != 0) {
                quote = c == quote && items.charAt(i - 1) != '\\' ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == ';') {
                return items;
            } else if (c == ',') {
                changed.setCharAt(i, ';');
            }
        }
        return changed.toString();
    }

    /** Returns the name with the fields after it, as in {@code order.total}, if it has any. */
    private static @Nullable String dottedName(Span place) {
        String text = place.source().text();
        int end = place.end();
        while (end < place.end() + REACH
                && (isInWord(text, end) || (text.startsWith(".", end) && isInWord(text, end + 1)))) {
            end++;
        }
        return end > place.end() && isInWord(text, place.offset()) ? text.substring(place.offset(), end) : null;
    }

    /** A product is plausible with one value in the bracket, if that is a sum or the name is as short as in algebra. */
    private static boolean mayBeProduct(String name, Span place) {
        String text = place.source().text();
        int open = text.indexOf('(', place.end());
        boolean isSum = false;
        int depth = 0;
        for (int i = open; open >= 0 && i < Math.min(text.length(), open + REACH); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                return i > open + 1 && (isSum || name.length() == 1);
            }
            boolean inNumber = c == ','
                    && Character.isDigit(text.charAt(i - 1))
                    && i + 1 < text.length()
                    && Character.isDigit(text.charAt(i + 1));
            if (c == '"' || c == '\'' || c == '#' || (depth == 1 && (c == ';' || (c == ',' && !inNumber)))) {
                return false;
            }
            isSum |= depth == 1 && i > open + 1 && (c == '+' || c == '-');
        }
        return false;
    }
}
