package org.abcalc.core.syntax.lexer;

import java.util.Locale;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads operator signs and punctuation, and explains the characters that are neither. */
final class Signs {
    private static final @Nullable TokenType[] PLAIN = new TokenType[0x80];

    static {
        for (char c : "(){}];+-*^%<>=!&|?:".toCharArray()) {
            PLAIN[c] = single(c);
        }
    }

    private Signs() {}

    /** Tells whether a character begins a sign in every notation and wherever it stands, and never goes on a number. */
    static boolean isPlain(char c) {
        return c < PLAIN.length && PLAIN[c] != null;
    }

    /** Returns the token that a plain sign is by itself, or null if it is none or the next character may go on with it. */
    static @Nullable TokenType alone(char c, char next) {
        return c >= PLAIN.length || next == '=' || next == '>' || next == c || c == '?' ? null : PLAIN[c];
    }

    /** Adds the token that starts with the code point {@code c}, and returns its end. */
    static int read(int at, int c, Notation notation, Tokens tokens) {
        String text = tokens.plainText();
        int end = at + Character.charCount(c);
        char next = end < text.length() ? text.charAt(end) : 0;
        TokenType pair = pair(c, next);
        if (pair != null && !startsNextToken(c, pair, text, end + 1)) {
            tokens.add(pair, at, end + 1, null);
            return end + 1;
        }
        TokenType universal = single(c);
        TokenType type = universal == null ? localSign(c, notation) : universal;
        if (type == null) {
            throw unreadable(c, at, notation, tokens.source());
        }
        Operator compound = next == '=' ? compound(type, c) : null;
        if (compound != null) {
            tokens.add(TokenType.ASSIGN, at, end + 1, compound);
            return end + 1;
        }
        // The three root signs are neighbours in Unicode, in the order of their degrees.
        Integer degree = type == TokenType.ROOT ? Integer.valueOf(c - '√' + 2) : null;
        tokens.add(type, at, end, degree);
        return end;
    }

    /** Adds the token of a percent sign that stands for {@code mod}, or of {@code %=}, and returns its end. */
    static int readRemainder(int at, Tokens tokens) {
        boolean assigns = tokens.plainText().startsWith("=", at + 1);
        int end = at + (assigns ? 2 : 1);
        tokens.add(assigns ? TokenType.ASSIGN : TokenType.MOD, at, end, assigns ? Operator.REMAINDER : null);
        return end;
    }

    /** In {@code 5!==120} the factorial is followed by {@code ==}, and in {@code c ?.5 : 1} the dot starts a number. */
    private static boolean startsNextToken(int first, TokenType pair, String text, int afterPair) {
        if (afterPair == text.length()) {
            return false;
        }
        return first == '!'
                ? text.charAt(afterPair) == '='
                : pair == TokenType.DOT && Character.isDigit(text.codePointAt(afterPair));
    }

    private static @Nullable TokenType pair(int c, char next) {
        return switch (next) {
            case '=' ->
                switch (c) {
                    case ':' -> TokenType.ASSIGN;
                    case '=' -> TokenType.EQUAL;
                    case '!' -> TokenType.NOT_EQUAL;
                    case '<' -> TokenType.LESS_OR_EQUAL;
                    case '>' -> TokenType.GREATER_OR_EQUAL;
                    default -> null;
                };
            case '>' ->
                switch (c) {
                    case '=' -> TokenType.ARROW;
                    case '<' -> TokenType.NOT_EQUAL;
                    case '>' -> TokenType.SHIFT_RIGHT;
                    default -> null;
                };
            case '<' -> c == next ? TokenType.SHIFT_LEFT : null;
            case '*' -> c == next ? TokenType.POWER : null;
            case '&' -> c == next ? TokenType.AND : null;
            case '|' -> c == next ? TokenType.OR : null;
            case '?' -> c == next ? TokenType.COALESCE : null;
            case '.' -> c == next ? TokenType.RANGE : c == '?' ? TokenType.DOT : null;
            default -> null;
        };
    }

    private static @Nullable TokenType single(int c) {
        return switch (c) {
            case '(' -> TokenType.OPEN;
            case ')' -> TokenType.CLOSE;
            case '[' -> TokenType.OPEN_SQUARE;
            case ']' -> TokenType.CLOSE_SQUARE;
            case '{' -> TokenType.OPEN_BRACE;
            case '}' -> TokenType.CLOSE_BRACE;
            case ';' -> TokenType.SEMICOLON;
            case ',' -> TokenType.COMMA;
            case '.' -> TokenType.DOT;
            case '?' -> TokenType.QUESTION;
            case ':' -> TokenType.COLON;
            case '@' -> TokenType.PREVIOUS;
            case '+' -> TokenType.PLUS;
            case '-', '−' -> TokenType.MINUS;
            case '*', '×', '∙', '⋅' -> TokenType.TIMES;
            case '/', '÷' -> TokenType.SLASH;
            case '\\' -> TokenType.DIV;
            case '^' -> TokenType.CARET;
            case '↑' -> TokenType.POWER;
            case '…' -> TokenType.RANGE;
            case '%' -> TokenType.PERCENT;
            case '!' -> TokenType.BANG;
            case '¬' -> TokenType.NOT;
            case '~' -> TokenType.BIT_NOT;
            case '√', '∛', '∜' -> TokenType.ROOT;
            case '<' -> TokenType.LESS;
            case '≤' -> TokenType.LESS_OR_EQUAL;
            case '>' -> TokenType.GREATER;
            case '≥' -> TokenType.GREATER_OR_EQUAL;
            case '∈' -> TokenType.IN;
            case '∉' -> TokenType.NOT_IN;
            case '=' -> TokenType.EQUALS_SIGN;
            case '≠' -> TokenType.NOT_EQUAL;
            case '&' -> TokenType.AMPERSAND;
            case '|' -> TokenType.BIT_OR;
            case '∧' -> TokenType.AND;
            case '∨' -> TokenType.OR;
            case '⊕', '⊻' -> TokenType.XOR;
            default -> null;
        };
    }

    private static @Nullable TokenType localSign(int c, Notation notation) {
        if (notation.isMinus(c)) {
            return TokenType.MINUS;
        }
        return notation.isPercent(c) ? TokenType.PERCENT : null;
    }

    private static @Nullable Operator compound(TokenType type, int c) {
        return switch (type) {
            case PLUS, MINUS, TIMES, SLASH, AMPERSAND, BIT_OR -> type.operator();
            default -> c == '^' ? Operator.BIT_XOR : null;
        };
    }

    private static Failure unreadable(int c, int at, Notation notation, Source source) {
        Object shown =
                Character.isISOControl(c) || !Character.isDefined(c) || Character.getType(c) == Character.SURROGATE
                        ? String.format(Locale.ROOT, "U+%04X", c)
                        : Message.of("text.quoted").with("text", Character.toString(c));
        if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
            if (c == '$'
                    && at + 1 < source.text().length()
                    && Names.isStart(source.text().charAt(at + 1))) {
                return Failure.syntax(Message.of("syntax.dollar-in-name"));
            }
            return Failure.syntax(
                    notation.currencyEnd(source.text(), at) >= 0
                            ? Message.of("syntax.lone-currency").with("sign", shown)
                            : Message.of("syntax.other-currency")
                                    .with("sign", shown)
                                    .with("notation", notation.description()));
        }
        Span span = source.span(at, at + Character.charCount(c));
        return switch (c) {
            case '«', '»', '″', '「', '」' ->
                lookalike(span, Message.of("syntax.typographic-quote").with("sign", shown), "\"");
            case '‹', '›', '′', '´' ->
                lookalike(span, Message.of("syntax.typographic-quote").with("sign", shown), "'");
            case '·' -> lookalike(span, Message.of("syntax.digit-separator").with("sign", shown), "*");
            case '、', '،' -> lookalike(span, Message.of("syntax.foreign-comma").with("sign", shown), ";");
            case '。' -> lookalike(span, Message.of("syntax.ideographic-stop").with("sign", shown), ".");
            case '\uFFFD' -> Failure.syntax(Message.of("syntax.lost-character"));
            default -> {
                if (PastedSigns.superscript(c) >= 0) {
                    yield Failure.syntax(Message.of("syntax.lone-superscript").with("sign", shown));
                }
                yield Failure.syntax(
                        Character.isDigit(c)
                                ? Message.of("syntax.foreign-digit")
                                        .with("sign", shown)
                                        .with("notation", notation.description())
                                : Message.of("syntax.unexpected-character").with("sign", shown));
            }
        };
    }

    private static Failure lookalike(Span span, Message cause, String plain) {
        return Failure.syntax(cause.then(Message.of("advice.write-instead").with("text", plain)))
                .fixedBy(span.replacedBy(plain));
    }
}
