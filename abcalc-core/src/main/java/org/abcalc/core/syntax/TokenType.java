package org.abcalc.core.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.abcalc.core.operator.Operator;
import org.jspecify.annotations.Nullable;

/** The kinds of token. A keyword's spelling, and the binary operator that a token stands for, are declared here. */
public enum TokenType {
    NUMBER,
    STRING,
    DATE,
    NAME,
    PREVIOUS,
    TRUE("true"),
    FALSE("false"),
    NULL("null"),
    IF("if"),
    ELSE("else"),
    WHILE("while"),
    FOR("for"),
    BREAK("break"),
    CONTINUE("continue"),
    RETURN("return"),
    FN("fn"),
    NOT("not"),
    BIT_NOT("bit_not"),
    BANG,
    PERCENT,
    ROOT,
    POWER,
    CARET,
    TIMES(null, Operator.MULTIPLY),
    SLASH(null, Operator.DIVIDE),
    DIV("div", Operator.QUOTIENT),
    MOD("mod", Operator.REMAINDER),
    PLUS(null, Operator.ADD),
    MINUS(null, Operator.SUBTRACT),
    SHIFT_LEFT(null, Operator.SHIFT_LEFT),
    SHIFT_RIGHT(null, Operator.SHIFT_RIGHT),
    LESS(null, Operator.LESS),
    LESS_OR_EQUAL(null, Operator.LESS_OR_EQUAL),
    GREATER(null, Operator.GREATER),
    GREATER_OR_EQUAL(null, Operator.GREATER_OR_EQUAL),
    IN("in", Operator.IN),
    NOT_IN(null, Operator.NOT_IN),
    LIKE("like", Operator.LIKE),
    /** A single {@code =}, which compares or assigns by the settings. */
    EQUALS_SIGN,
    EQUAL(null, Operator.EQUAL),
    NOT_EQUAL(null, Operator.NOT_EQUAL),
    BIT_AND("bit_and", Operator.BIT_AND),
    AMPERSAND(null, Operator.AMPERSAND),
    COALESCE(null, Operator.COALESCE),
    BIT_XOR("bit_xor", Operator.BIT_XOR),
    BIT_OR("bit_or", Operator.BIT_OR),
    AND("and", Operator.AND),
    OR("or", Operator.OR),
    XOR("xor", Operator.XOR),
    QUESTION,
    COLON,
    /** {@code :=}, or a compound assignment whose token holds its operator. */
    ASSIGN,
    ARROW,
    /** {@code .}, or {@code ?.} if it is two chars long. */
    DOT,
    RANGE,
    COMMA,
    SEMICOLON,
    OPEN,
    CLOSE,
    OPEN_SQUARE,
    CLOSE_SQUARE,
    OPEN_BRACE,
    CLOSE_BRACE,
    /** Something unreadable; the token holds the failure. */
    ERROR,
    END;

    private static final Map<String, TokenType> KEYWORDS = new HashMap<>();

    /** A bit for each length of a keyword, by its first letter, which spares most names a look-up. */
    private static final int[] LENGTHS_BY_INITIAL = new int[0x80];

    static {
        for (TokenType type : values()) {
            if (type.keyword != null) {
                KEYWORDS.put(type.keyword, type);
                LENGTHS_BY_INITIAL[type.keyword.charAt(0)] |= 1 << type.keyword.length();
            }
        }
    }

    private final @Nullable String keyword;
    private final @Nullable Operator operator;

    TokenType() {
        this(null, null);
    }

    TokenType(String keyword) {
        this(keyword, null);
    }

    TokenType(@Nullable String keyword, @Nullable Operator operator) {
        this.keyword = keyword;
        this.operator = operator;
    }

    /** Returns the keyword that a name's key spells, if any. */
    public static @Nullable TokenType keyword(String key) {
        boolean mayBeOne = !key.isEmpty() && (LENGTHS_BY_INITIAL[key.charAt(0) & 0x7F] & (1 << key.length())) != 0;
        return mayBeOne ? KEYWORDS.get(key) : null;
    }

    /** Returns all keywords. */
    public static Set<String> keywords() {
        return Collections.unmodifiableSet(KEYWORDS.keySet());
    }

    /** Returns the left-to-right binary operator that the token stands for, if any. */
    public @Nullable Operator operator() {
        return operator;
    }

    /** Tells whether this keyword only ever stands between operands, which leaves it free as a function's name. */
    public boolean mayNameFunction() {
        return operator != null && this != IN && this != LIKE;
    }

    /** Tells whether the token opens a bracket of any shape. */
    public boolean opens() {
        return this == OPEN || this == OPEN_SQUARE || this == OPEN_BRACE;
    }

    /** Tells whether the token closes a bracket of any shape. */
    public boolean closes() {
        return this == CLOSE || this == CLOSE_SQUARE || this == CLOSE_BRACE;
    }

    /** Tells whether the token is a comma or a semicolon. */
    public boolean separates() {
        return this == COMMA || this == SEMICOLON;
    }

    /** Tells whether the token plainly cannot extend the operand before it, as a call, an index or a power would. */
    public boolean cannotExtendOperand() {
        return operator != null || this == CLOSE || this == END || this == SEMICOLON || this == COMMA;
    }

    /** Tells whether the token is a whole operand: a literal, a name, or something unreadable in its place. */
    public boolean isOperand() {
        return switch (this) {
            case NUMBER, STRING, DATE, NAME, PREVIOUS, TRUE, FALSE, NULL, ERROR -> true;
            default -> false;
        };
    }

    /** Tells whether the token begins a value or a statement, and cannot continue one. */
    public boolean onlyBegins() {
        return switch (this) {
            case NUMBER, STRING, DATE, NAME, PREVIOUS, TRUE, FALSE, NULL, ROOT, BIT_NOT, OPEN, OPEN_BRACE -> true;
            case IF, WHILE, FOR, BREAK, CONTINUE, RETURN, FN -> true;
            default -> false;
        };
    }
}
