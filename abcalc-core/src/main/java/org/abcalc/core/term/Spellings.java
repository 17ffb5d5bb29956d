package org.abcalc.core.term;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.abcalc.Term;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one name that each operator and statement has in a term. */
public final class Spellings {
    /** The name of the statements of a whole text. */
    public static final String TEXT = ";";

    /** The name of statements in braces. */
    public static final String BLOCK = "block";

    static final String OPTIONAL = "?.";
    static final String FROM_END = "from end";
    static final String RANGE = "..";
    static final String OMITTED = "omitted";

    /** The signs of the roots, from the second degree on. */
    private static final String ROOTS = "√∛∜";

    private static final Set<String> PREFIXES = Set.of("-", "+", "not", "bit_not", "√", "∛", "∜");
    private static final Set<String> ASSIGNMENTS = Set.of(":=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=");
    private static final Map<String, Operator> INFIXES = new HashMap<>();

    static {
        for (Operator operator : Operator.values()) {
            INFIXES.putIfAbsent(of(operator), operator);
        }
    }

    private Spellings() {}

    static String of(Operator operator) {
        return switch (operator) {
            case XOR, OR, AND, BIT_OR, BIT_XOR, BIT_AND, IN, LIKE ->
                operator.name().toLowerCase(Locale.ROOT);
            case NOT_IN -> "not in";
            case NOT_LIKE -> "not like";
            case AMPERSAND -> "&";
            case EQUAL -> "=";
            case NOT_EQUAL -> "!=";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> ">=";
            case COALESCE -> "??";
            case SHIFT_LEFT -> "<<";
            case SHIFT_RIGHT -> ">>";
            case ADD, JOIN -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case QUOTIENT -> "div";
            case REMAINDER -> "mod";
            case POWER -> "^";
        };
    }

    static String of(UnaryOperator operator, int degree) {
        return switch (operator) {
            case NEGATE -> "-";
            case PLUS -> "+";
            case NOT -> "not";
            case BIT_NOT -> "bit_not";
            case ROOT -> ROOTS.substring(degree - 2, degree - 1);
            case FACTORIAL -> "!".repeat(degree);
            case PERCENT -> "%";
        };
    }

    static String ofAssignment(@Nullable Operator operator) {
        if (operator == null) {
            return ":=";
        }
        return switch (operator) {
            case BIT_OR -> "|=";
            case BIT_XOR -> "^=";
            case REMAINDER -> "%=";
            default -> of(operator) + "=";
        };
    }

    /** Returns the operator that stands between the parts of a term, if it is such a term. */
    public static @Nullable Operator infix(Term term) {
        return term.kind() == Term.Kind.OPERATOR && term.parts().size() > 1 ? infix(term.name()) : null;
    }

    static @Nullable Operator infix(String name) {
        return INFIXES.get(name);
    }

    static boolean isPrefix(String name) {
        return PREFIXES.contains(name);
    }

    static boolean isPostfix(String name) {
        return name.equals("%") || (!name.isEmpty() && name.chars().allMatch(c -> c == '!'));
    }

    static boolean isAssignment(String name) {
        return ASSIGNMENTS.contains(name);
    }

    /** Tells whether a term assigns to its first part. */
    public static boolean isAssignment(Term term) {
        return term.kind() == Term.Kind.STATEMENT && isAssignment(term.name());
    }

    /** Tells whether a term is {@code break}, {@code continue} or {@code return}. */
    public static boolean isJump(Term term) {
        return isStatement(term, "break") || isStatement(term, "continue") || isStatement(term, "return");
    }

    /** Tells whether a term is the statement of a name. */
    public static boolean isStatement(Term term, String name) {
        return term.kind() == Term.Kind.STATEMENT && term.name().equals(name);
    }

    /** Tells whether a term is the operator of a name. */
    public static boolean isOperator(Term term, String name) {
        return term.kind() == Term.Kind.OPERATOR && term.name().equals(name);
    }

    /** Tells whether a term means something only as a part of its call, field or index. */
    public static boolean needsParent(Term term) {
        return term.kind() == Term.Kind.LAMBDA
                || isOperator(term, OPTIONAL)
                || isOperator(term, FROM_END)
                || isOperator(term, RANGE)
                || isOperator(term, OMITTED);
    }
}
