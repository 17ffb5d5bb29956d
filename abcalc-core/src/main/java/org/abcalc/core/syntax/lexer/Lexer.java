package org.abcalc.core.syntax.lexer;

import java.util.BitSet;
import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Surroundings;
import org.abcalc.core.syntax.Tokens;

/** Cuts a text into tokens. */
public final class Lexer {
    private Lexer() {}

    /**
     * Reads the tokens. A text is read again if it has pasted signs, a currency that looks like a name, or commas that
     * turn out to separate. The first is rare, and the other two depend on what comes later in the text.
     */
    public static Tokens tokens(Source source, Surroundings surroundings) {
        int limit = surroundings.settings().maxTextLength();
        if (source.text().length() > limit) {
            throw tooLong(limit).at(source.span(0, 0));
        }
        String text = source.text();
        LexerPass pass = new LexerPass(source, text, surroundings, null, null).read();
        if (pass.hadErrors()) {
            text = PastedSigns.plain(text, surroundings.notation());
            if (!text.equals(source.text())) {
                pass = new LexerPass(source, text, surroundings, null, null).read();
            }
        }
        // The power sign that a superscript implies counts as a char, since it takes as much memory as a written one.
        if (pass.tokens().size() - 1 > limit) {
            throw tooLong(limit).at(source.span(0, 0));
        }
        Set<String> boundNames = pass.needsBoundNames()
                ? BoundNames.in(pass.tokens(), true)
                : CurrencyWords.boundNamesIfAny(pass.tokens(), surroundings);
        if (boundNames != null) {
            pass = new LexerPass(source, text, surroundings, boundNames, null).read();
        }
        if (!pass.tokens().commaGrouped().isEmpty()) {
            GroupingCommas commas = new GroupingCommas(pass.tokens(), surroundings);
            BitSet splitAt = commas.splitAt();
            if (!splitAt.isEmpty()) {
                pass = new LexerPass(source, text, surroundings, boundNames, splitAt).read();
            }
            commas.rejectAmbiguous(pass.tokens());
        }
        pass.rejectGroupedExponents();
        return pass.tokens();
    }

    /** Tells whether a value or a statement, rather than an operator, belongs where a token stands. */
    public static boolean wantsOperand(Tokens tokens, int index) {
        return new OperandTracker(tokens).wantsOperandAt(index);
    }

    /** Returns a token as it is written without pasted signs. */
    public static String plainSpelling(Tokens tokens, int index) {
        String plain = tokens.plainText(index);
        if (tokens.holdsWord(index)) {
            if (plain.startsWith("[")) {
                return "[" + tokens.span(index).text().substring(1, plain.length() - 1) + "]";
            }
            return PastedWords.mayBeOne(plain) ? tokens.word(index).spelling() : plain;
        }
        return switch (tokens.type(index)) {
            case STRING -> new StringLiteral(tokens.source(), tokens.start(index)).plainSpelling();
            case NUMBER -> plainNumber(tokens, index);
            case POWER -> tokens.isImplied(index) ? "**" : plain;
            case PLUS -> "+";
            case MOD -> "%";
            case ASSIGN -> plain.replace('\u066A', '%');
            case MINUS -> plain.equals("−") ? plain : "-";
            case RANGE -> "..";
            default -> plain;
        };
    }

    private static String plainNumber(Tokens tokens, int index) {
        String plain = tokens.plainText(index);
        if (PastedSigns.superscript(plain.charAt(0)) >= 0) {
            return tokens.content(index, Object.class).toString();
        }
        int end = plain.length();
        while (!isDigitOfNumber(plain.codePointBefore(end)) && !plain.endsWith(".")) {
            end--;
        }
        // A slash that is left stands between digits, and a plain one would make two numbers of the fraction.
        return plain.substring(0, end).replace('/', Fractions.SLASH);
    }

    /** What follows the last of these is the dash that closes an amount. */
    private static boolean isDigitOfNumber(int c) {
        return Names.isPart(c) || Fractions.isSign(c);
    }

    /** Tells whether a number's {@linkplain #plainSpelling spelling} is that of a fraction, such as {@code 1½}. */
    public static boolean isFraction(String number) {
        return number.chars().anyMatch(c -> c == Fractions.SLASH || Fractions.isSign(c));
    }

    /** Tells whether a name without square brackets may be read as another word, as {@code π} is. */
    public static boolean mayBePastedWord(String name) {
        return !name.isEmpty() && PastedWords.mayBeOne(name);
    }

    /** Returns the failure for a text beyond the length limit. */
    public static Failure tooLong(int limit) {
        return Failure.limit(Message.of("limit.text-length").with("limit", limit), "maxTextLength");
    }
}
