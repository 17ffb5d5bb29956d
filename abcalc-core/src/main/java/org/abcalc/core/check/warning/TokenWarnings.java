package org.abcalc.core.check.warning;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.CalculatorException;
import org.abcalc.core.check.problem.ProblemCollector;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.resolve.UnknownNames;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.parser.Syntax;

/** Warns of what is valid but reads as something else, where that shows in the spelling and not in the tree. */
public final class TokenWarnings {
    private static final Pattern BARE_DATE = Pattern.compile("(\\d{1,4})([-/])(\\d{1,2})\\2(\\d{1,4})");
    /** A period whose one number has a capital M as its unit. */
    private static final Pattern LONE_M = Pattern.compile("#\\D*(?<![PT])\\d+(\\s*M)(?!\\p{L})\\D*");

    private static final String RAISED_DOTS = "·⋅∙•";
    private static final int TOKENS_IN_DATE = 5;
    private static final int LONGEST_DIVISOR = 200;

    /** Each comment that is looked into is parsed. */
    private static final int MOST_COMMENTS = 1000;

    private final Tokens tokens;
    private final Surroundings surroundings;
    private final HostScope host;
    private final ProblemCollector problems;
    private final Set<String> names = new HashSet<>();

    /** Prepares to look at the tokens of a text. */
    public TokenWarnings(Tokens tokens, Surroundings surroundings, HostScope host, ProblemCollector problems) {
        this.tokens = tokens;
        this.surroundings = surroundings;
        this.host = host;
        this.problems = problems;
    }

    /** Adds the warnings to the problems. */
    public void report() {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.type(i) == TokenType.NUMBER) {
                bareDate(i);
                raisedDot(i);
            } else if (tokens.type(i) == TokenType.DATE) {
                capitalM(i);
            } else if (tokens.type(i) == TokenType.NAME) {
                names.add(tokens.word(i).key());
                listInSquareBrackets(i);
            } else if (tokens.type(i) == TokenType.RETURN) {
                returnAsValue(i);
            }
        }
        comments();
        if (host.isOpen()) {
            namesReadAsMoney();
        }
    }

    /** {@code 2020-04-06} is 2010, and {@code 4/6/2020} a small fraction. */
    private void bareDate(int first) {
        TokenType sign = tokens.type(first + 1);
        int last = first + TOKENS_IN_DATE - 1;
        if ((sign != TokenType.MINUS && sign != TokenType.SLASH)
                || tokens.type(first + 3) != sign
                || tokens.type(last) != TokenType.NUMBER
                || (tokens.type(first - 1) == sign
                        && tokens.touchesPrevious(first)
                        && tokens.touchesPrevious(first - 1))
                || (tokens.type(last + 1) == sign && tokens.touchesPrevious(last + 1))) {
            return;
        }
        Span place = tokens.source().span(tokens.start(first), tokens.end(last));
        Matcher date = BARE_DATE.matcher(tokens.plainText()).region(place.offset(), place.end());
        if (date.matches() && isDate(date.group(1), date.group(3), date.group(4))) {
            String written = date.group();
            problems.add(place, "date", false, () -> {
                Failure warning = Failure.syntax(
                        sign == TokenType.MINUS
                                ? Message.of("warning.date-as-difference")
                                : Message.of("warning.date-as-quotient"));
                return readsAsDate(written) ? warning.fixedBy(place.replacedBy("#" + written + "#")) : warning;
            });
        }
    }

    /** {@code 0·75} is a product, where older British books mean 0.75. A longer product or {@code 6·10^3} is no number. */
    private void raisedDot(int first) {
        int dot = first + 1;
        int last = first + 2;
        if (tokens.type(last) != TokenType.NUMBER
                || !isRaisedDot(dot)
                || !tokens.touchesPrevious(dot)
                || !tokens.touchesPrevious(last)
                || isRaisedDot(first - 1)
                || isRaisedDot(last + 1)
                || !isDigits(first)
                || !isDigits(last)
                || (tokens.plainText(last).equals("10")
                        && (tokens.type(last + 1) == TokenType.POWER || tokens.type(last + 1) == TokenType.CARET))) {
            return;
        }
        Span place = tokens.span(dot);
        problems.add(place, "dot", false, () -> {
            String half = surroundings.notation().formatNumber("0.5", false);
            return Failure.syntax(Message.of("warning.raised-dot"))
                    .fixedBy(place.replacedBy(half.substring(1, half.length() - 1)));
        });
    }

    private boolean isRaisedDot(int token) {
        return tokens.type(token) == TokenType.TIMES
                && RAISED_DOTS.indexOf(tokens.source().text().charAt(tokens.start(token))) >= 0;
    }

    private boolean isDigits(int token) {
        return tokens.plainText(token).chars().allMatch(Character::isDigit);
    }

    /** {@code #6M#} is minutes, where a banker means months. */
    private void capitalM(int token) {
        TemporalLiteral literal = tokens.content(token, Tokens.Moment.class).literal();
        boolean lacksMonths = literal instanceof TemporalLiteral.Span span
                ? span.months() == 0 && !span.duration().isZero()
                : literal instanceof TemporalLiteral.FromNow moment && moment.months() == 0;
        Matcher period = LONE_M.matcher(tokens.plainText()).region(tokens.start(token), tokens.end(token));
        if (lacksMonths && period.matches()) {
            Span unit = tokens.source().span(period.start(1), period.end(1));
            problems.add(
                    tokens.span(token),
                    "period",
                    false,
                    () -> Failure.syntax(Message.of("warning.capital-m")).fixedBy(unit.replacedBy(" months")));
        }
    }

    private static boolean isDate(String first, String second, String third) {
        int a = Integer.parseInt(first);
        int b = Integer.parseInt(second);
        int c = Integer.parseInt(third);
        if (first.length() > 2) {
            return isYear(a) && third.length() <= 2 && isMonthAndDay(b, c);
        }
        // With a short year, only a leading zero or three pairs of digits tell a date from arithmetic.
        boolean isPadded = first.startsWith("0") || second.startsWith("0") || third.startsWith("0");
        boolean hasYear = isYear(c) || (third.length() == 2 && (isPadded || first.length() + second.length() == 4));
        return hasYear && (isMonthAndDay(a, b) || isMonthAndDay(b, a));
    }

    private static boolean isYear(int number) {
        return number >= 1600 && number < 2400;
    }

    private static boolean isMonthAndDay(int month, int day) {
        return month >= 1 && month <= 12 && day >= 1 && day <= 31;
    }

    private boolean readsAsDate(String text) {
        try {
            return surroundings.notation().readTemporal(text) instanceof TemporalLiteral.Local;
        } catch (CalculatorException e) {
            return false;
        }
    }

    /** Where the host's variables are known, such a name is an error that says the same. */
    private void listInSquareBrackets(int token) {
        if (host.isOpen()
                && tokens.plainText().charAt(tokens.start(token)) == '['
                && tokens.type(token - 1) != TokenType.DOT) {
            Span place = tokens.span(token);
            if (UnknownNames.looksLikeList(place)
                    && !surroundings.isVariable(tokens.word(token).key())) {
                problems.add(
                        place, "list", false, () -> UnknownNames.asList(Message.of("warning.list-as-name"), place));
            }
        }
    }

    /** {@code Sum(Sales; Return)} ends the formula with null. */
    private void returnAsValue(int token) {
        TokenType before = tokens.type(token - 1);
        TokenType after = tokens.type(token + 1);
        boolean standsAsValue = before == TokenType.OPEN
                || before == TokenType.COMMA
                || before == TokenType.ASSIGN
                || after == TokenType.CLOSE
                || after == TokenType.COMMA;
        Tokens.Word word = tokens.word(token);
        boolean looksLikeName = surroundings.isVariable(word.key())
                || (standsAsValue && !word.spelling().equals(word.key()));
        if (looksLikeName && (after.separates() || after == TokenType.CLOSE || after == TokenType.END)) {
            Span place = tokens.span(token);
            String name = "[" + place.text() + "]";
            problems.add(
                    place,
                    "keyword",
                    false,
                    () -> Failure.syntax(Message.of("warning.return-as-name")
                                    .with("keyword", Names.shorten(place.text()))
                                    .with("name", name))
                            .fixedBy(place.replacedBy(name)));
        }
    }

    /** In {@code 7 // 2}, the rest of the line is a comment. */
    private void comments() {
        String text = tokens.plainText();
        int next = 0;
        int seen = 0;
        for (Tokens.Skipped comment : tokens.skipped()) {
            while (tokens.start(next) < comment.start()) {
                next++;
            }
            if (text.startsWith("//", comment.start())
                    && endsOperand(tokens.type(next - 1))
                    && comment.end() - comment.start() <= LONGEST_DIVISOR
                    && seen++ < MOST_COMMENTS
                    && text.substring(tokens.end(next - 1), comment.start())
                            .chars()
                            .noneMatch(Span::isLineBreak)
                    && isDivisor(text.substring(comment.start() + 2, comment.end()), next - 1)) {
                Span place = tokens.source().span(comment.start(), comment.start() + 2);
                String div = (tokens.end(next - 1) == place.offset() ? " div" : "div")
                        + (text.charAt(place.end()) == ' ' ? "" : " ");
                problems.add(
                        place,
                        "comment",
                        false,
                        () -> Failure.syntax(Message.of("warning.comment-as-division"))
                                .fixedBy(place.replacedBy(div)));
            }
        }
    }

    private static boolean endsOperand(TokenType type) {
        return switch (type) {
            case NUMBER, NAME, PREVIOUS, CLOSE, CLOSE_SQUARE, BANG, PERCENT -> true;
            default -> false;
        };
    }

    /** Tells whether a comment reads as the rest of a formula, and not as prose. */
    private boolean isDivisor(String comment, int dividend) {
        try {
            Tokens words = Syntax.tokens(new Source(comment, null), surroundings);
            int depth = 0;
            int end = 0;
            for (; words.type(end) != TokenType.END; end++) {
                TokenType type = words.type(end);
                depth += type.opens() ? 1 : type.closes() ? -1 : 0;
                if (depth < 0 || (depth == 0 && (type.separates() || type == TokenType.COLON))) {
                    break;
                }
                if (type == TokenType.NAME && !isName(words, end, dividend)) {
                    return false;
                }
            }
            TokenType first = words.type(0);
            if (end == 0
                    || (first != TokenType.NUMBER
                            && first != TokenType.NAME
                            && first != TokenType.OPEN
                            && first != TokenType.MINUS)) {
                return false;
            }
            Syntax.parse(
                    Syntax.tokens(new Source(comment.substring(0, words.end(end - 1)), null), surroundings),
                    surroundings);
            return true;
        } catch (CalculatorException e) {
            return false;
        }
    }

    /** Any word may be a variable of a host that is not known, but after a number it is more often a label. */
    private boolean isName(Tokens words, int index, int dividend) {
        String key = words.word(index).key();
        if (names.contains(key) || surroundings.isVariable(key) || words.type(index - 1) == TokenType.DOT) {
            return true;
        }
        if (words.type(index + 1) == TokenType.OPEN) {
            return surroundings.arity(key) != null;
        }
        return host.isOpen() && (key.length() == 1 || tokens.type(dividend) != TokenType.NUMBER);
    }

    /** {@code usd -5} is the number -5, unless the host turns out to have such a variable. */
    private void namesReadAsMoney() {
        Set<String> doubtful = new HashSet<>(tokens.namesReadAsMoney());
        String text = tokens.source().text();
        for (Tokens.Skipped currency : tokens.skipped()) {
            int end = currency.start();
            while (currency.isCurrency() && end < text.length() && Names.isPart(text.codePointAt(end))) {
                end += Character.charCount(text.codePointAt(end));
            }
            Span place = tokens.source().span(currency.start(), end);
            boolean followsNumber = place.offset() > 0 && Character.isDigit(text.codePointBefore(place.offset()));
            if (!followsNumber && doubtful.contains(place.text())) {
                problems.add(
                        place,
                        "money",
                        false,
                        () -> Failure.name(
                                        Message.of("warning.name-as-money").with("name", Names.shorten(place.text())))
                                .fixedBy(place.replacedBy("[" + place.text() + "]")));
            }
        }
    }
}
