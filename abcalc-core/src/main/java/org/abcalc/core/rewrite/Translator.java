package org.abcalc.core.rewrite;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.number.NumberLiteral;
import org.abcalc.core.number.Digits;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.lexer.Lexer;
import org.abcalc.core.syntax.parser.Syntax;

/**
 * Respells a formula's numbers, dates and separators for another notation, makes pasted signs plain, and copies all else. The result is read back
 * and compared token by token, so that it cannot mean something else.
 */
public final class Translator {
    /** A shorter currency, such as {@code R}, is as likely to be a variable that only the host knows of. */
    private static final int LETTERS_OF_CODE = 3;

    private final Tokens tokens;
    private final String text;
    private final Notation from;
    private final Notation to;

    /** Whether to leave out all that the other notation could misread: groups, currencies and commas. */
    private final boolean plain;

    private final boolean hasGroups;

    private final StringBuilder out = new StringBuilder();
    private int copied;

    private Translator(Tokens tokens, Compilation compilation, Notation to, boolean plain) {
        this.tokens = tokens;
        this.text = tokens.plainText();
        this.from = compilation.notation();
        this.hasGroups = compilation.settings().groupsInFormulas();
        this.to = to;
        this.plain = plain;
    }

    /** Returns the text, which is in the calculator's notation, in another one. */
    public static String translate(Environment environment, String text, Notation target) {
        return translate(new Compilation(environment), new Source(text, null), target);
    }

    /** Returns the text, which the compilation reads, in another notation. */
    public static String translate(Compilation compilation, Source source, Notation target) {
        compilation.parse(source);
        Tokens tokens = Syntax.tokens(source, compilation);
        rejectDoubtfulCurrency(tokens, compilation);
        Compilation back = new Compilation(compilation.environment())
                .in(target)
                .at(compilation.moment())
                .inheriting(compilation.inherited())
                .knowing(names(tokens));
        for (boolean plain : new boolean[] {false, true}) {
            String translated = new Translator(tokens, compilation, target, plain).rewrite(compilation);
            if (sameTokens(tokens, Syntax.tokens(new Source(translated, null), back))) {
                return translated;
            }
        }
        throw Failure.syntax(Message.of("translate.changes-meaning").with("notation", target.description()))
                .at(source.span(0, source.text().length()));
    }

    private static void rejectDoubtfulCurrency(Tokens tokens, Compilation compilation) {
        for (String name : tokens.namesReadAsMoney()) {
            if (name.codePoints().filter(Character::isLetter).count() < LETTERS_OF_CODE) {
                int at = tokens.source().text().indexOf(name);
                throw Failure.syntax(Message.of("translate.doubtful-currency")
                                .with("name", Names.shorten(name))
                                .with("notation", compilation.notation().description()))
                        .at(tokens.source().span(at, at + name.length()));
            }
        }
    }

    private static Set<String> names(Tokens tokens) {
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.type(i) == TokenType.NAME) {
                keys.add(tokens.word(i).key());
            }
        }
        return keys;
    }

    private String rewrite(Compilation compilation) {
        List<Tokens.Skipped> currencies =
                tokens.skipped().stream().filter(Tokens.Skipped::isCurrency).toList();
        int next = 0;
        for (int i = 0; i < tokens.size(); i++) {
            for (; next < currencies.size() && currencies.get(next).start() < tokens.start(i); next++) {
                rewriteCurrency(currencies.get(next), i);
            }
            if (isInSuperscriptBeforeFactor(i)) {
                replace(tokens.start(i), tokens.end(i), tokens.plainText(i));
                continue;
            }
            replace(
                    tokens.start(i),
                    tokens.end(i),
                    isNeedless(tokens, i) ? "" : respell(i, Lexer.plainSpelling(tokens, i)));
            if (tokens.type(i) == TokenType.DATE) {
                compilation.checkpoint();
            }
        }
        boolean isFramed = tokens.framesText(0) || tokens.framesText(tokens.size() - 2);
        return isFramed ? out.toString().strip() : out.toString();
    }

    /** The implied product {@code x²y} keeps its superscript, since {@code x**2y} is ambiguous. */
    private boolean isInSuperscriptBeforeFactor(int token) {
        for (int power = token - 2; power <= token; power++) {
            int number = power + (tokens.type(power + 1) == TokenType.NUMBER ? 1 : 2);
            if (tokens.isImplied(power) && token <= number) {
                return tokens.type(number + 1) == TokenType.NAME || tokens.type(number + 1) == TokenType.OPEN;
            }
        }
        return false;
    }

    private static boolean isNeedless(Tokens tokens, int index) {
        return tokens.framesText(index) || tokens.doublesPlus(index);
    }

    private String respell(int token, String written) {
        return switch (tokens.type(token)) {
            case NUMBER -> Lexer.isFraction(written) ? fraction(written) : number(tokens.start(token), written);
            case DATE ->
                "#"
                        + to.formatTemporal(
                                tokens.content(token, Tokens.Moment.class).literal()) + "#";
            case COMMA -> plain || to.commaIsDecimal() ? ";" : mayLookLikeGroup(token) ? ", " : written;
            case PERCENT -> "%";
            default -> written;
        };
    }

    /** Only this calculator knows that its formulas have no groups. */
    private boolean mayLookLikeGroup(int comma) {
        return !hasGroups
                && tokens.type(comma - 1) == TokenType.NUMBER
                && tokens.type(comma + 1) == TokenType.NUMBER
                && tokens.touchesPrevious(comma + 1);
    }

    /** A currency that the other notation does not have is dropped, with the space between it and its number. */
    private void rewriteCurrency(Tokens.Skipped currency, int nextToken) {
        if (!plain && to.currencyEnd(text, currency.start()) == currency.end()) {
            return;
        }
        if (tokens.type(nextToken - 1) == TokenType.NUMBER) {
            replace(copied, currency.end(), "");
        } else {
            replace(currency.start(), tokens.start(nextToken), "");
            // In "else$5" the currency was all that kept two words apart.
            if (out.length() > 0 && Names.isPart(out.codePointBefore(out.length()))) {
                out.append(' ');
            }
        }
    }

    private void replace(int start, int end, String replacement) {
        copyUpTo(start);
        // In "or.5" the dot was all that kept the number apart from the word.
        boolean gainsDigit =
                !replacement.isEmpty() && Character.isDigit(replacement.charAt(0)) && !Names.isPart(text.charAt(start));
        if (gainsDigit && out.length() > 0 && Names.isPart(out.codePointBefore(out.length()))) {
            out.append(' ');
        }
        out.append(replacement);
        copied = end;
    }

    /** Copies what stands between tokens. Only in a comment do pasted signs stay. */
    private void copyUpTo(int end) {
        String between = tokens.source().text().substring(copied, end);
        out.append(between.contains("//") || between.contains("/*") ? between : text.substring(copied, end));
    }

    /** Spells each number in a fraction such as {@code 1 3⁄4}. */
    private String fraction(String written) {
        StringBuilder spelled = new StringBuilder();
        int at = 0;
        while (at < written.length()) {
            if (from.startsNumber(written, at, true)) {
                NumberLiteral literal = from.scanNumber(written, at, true);
                BigDecimal part = new BigDecimal(Digits.parse(literal.digits()), (int) literal.scale());
                spelled.append(to.formatNumber(part.toPlainString(), false));
                at = literal.end();
            } else {
                spelled.append(written.charAt(at++));
            }
        }
        return spelled.toString();
    }

    private String number(int start, String written) {
        boolean isInBase = written.length() > 1 && "xXoObB".indexOf(written.charAt(1)) >= 0;
        if (isInBase || written.chars().allMatch(c -> c == '_' || (c >= '0' && c <= '9'))) {
            return written;
        }
        int exponent = Math.max(written.indexOf('e'), written.indexOf('E'));
        String mantissa = exponent < 0 ? written : written.substring(0, exponent);
        // In place where it can be, since a currency beside it may change what its separators mean.
        NumberLiteral literal = exponent < 0 ? from.scanNumber(text, start, true) : from.scanNumber(mantissa, 0, true);
        if (exponent < 0 && literal.end() > start + written.length()) {
            literal = from.scanNumber(written, 0, true);
        }
        int places = (int) literal.scale();
        String digits = "0".repeat(Math.max(0, places + 1 - literal.digits().length())) + literal.digits();
        int point = digits.length() - places;
        long marks = mantissa.codePoints().filter(c -> c != '_').count()
                - literal.digits().length();
        boolean grouped = !plain && marks > (places > 0 ? 1 : 0) && point > 3;
        StringBuilder number = new StringBuilder(to.formatNumber(
                places == 0 ? digits : digits.substring(0, point) + "." + digits.substring(point), grouped));
        written.substring(mantissa.length())
                .codePoints()
                .forEach(c -> number.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return number.toString();
    }

    private static boolean sameTokens(Tokens a, Tokens b) {
        int j = 0;
        for (int i = 0; i < a.size(); i++) {
            if (isNeedless(a, i)) {
                continue;
            }
            TokenType type = a.type(i);
            if (type.separates()
                    ? !b.type(j).separates()
                    : type != b.type(j) || !meaning(a, i).equals(meaning(b, j))) {
                return false;
            }
            j++;
        }
        return true;
    }

    private static Object meaning(Tokens tokens, int index) {
        return switch (tokens.type(index)) {
            case NUMBER, STRING -> tokens.content(index, Value.class);
            case DATE -> tokens.content(index, Tokens.Moment.class).value();
            case NAME -> tokens.word(index);
            default -> tokens.type(index);
        };
    }
}
