package org.abcalc.core.eval;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.number.Primitive;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.resolve.Parameters;
import org.abcalc.core.shortcut.HostNames;
import org.abcalc.core.shortcut.Shortcut;
import org.abcalc.core.shortcut.Term;
import org.abcalc.core.shortcut.Terms;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads tokens straight into a {@link Shortcut}, without a syntax tree. It knows this part of the grammar, and declines
 * all else by returning null. What it accepts is sure to compile in general, so that can wait until the shortcut misses.
 *
 * <pre>
 * expression = binary ["?" expression ":" expression]
 * binary     = prefix { operator prefix }            by the levels in Operator
 * prefix     = ("-" | "not" | "!") prefix | primary ["%"] ["**" prefix]
 * primary    = literal | NAME [items] | items | "if" items [expression ["else" expression]]
 * items      = "(" expression { separator expression } ")"
 * </pre>
 */
final class ShortcutReader {
    /** This bounds the depth of the terms too. */
    private static final int MOST_TOKENS = 200;

    /** Compiling a longer text heeds interrupts and the timeout, and so could fail later. */
    private static final int MOST_CHARS = 1000;

    // A shortcut checks no limit, so it is only for limits that the general tree cannot reach on short numbers.
    private static final long MOST_STEPS_PER_TOKEN = 5000;
    private static final int LEAST_DIGITS = 200;
    private static final long LEAST_MEMORY = 1 << 20;

    private final Tokens tokens;
    private final Environment environment;
    private final Parameters parameters;
    private final HostNames names = new HostNames();
    private int index;
    private TokenType current;
    private int variablesRead;

    private ShortcutReader(Tokens tokens, Environment environment, Parameters parameters) {
        this.tokens = tokens;
        this.environment = environment;
        this.parameters = parameters;
        this.current = tokens.type(0);
    }

    static @Nullable Shortcut read(Tokens tokens, List<String> parameters, Environment environment) {
        Settings settings = environment.settings();
        if (tokens.size() > Math.min(MOST_TOKENS, settings.maxNesting())
                || tokens.source().text().length() > MOST_CHARS
                || tokens.size() * MOST_STEPS_PER_TOKEN > settings.maxSteps()
                || settings.maxDigits() < LEAST_DIGITS
                || settings.maxMemory() < LEAST_MEMORY) {
            return null;
        }
        ShortcutReader reader = new ShortcutReader(tokens, environment, Parameters.of(parameters));
        Term term = reader.expression();
        return term != null && reader.current == TokenType.END && Terms.isResult(term)
                ? new Shortcut(term, reader.names, settings.precision())
                : null;
    }

    /** Passes a token and returns its index. */
    private int advance() {
        current = tokens.type(index + 1);
        return index++;
    }

    private boolean accept(TokenType type) {
        if (current != type) {
            return false;
        }
        advance();
        return true;
    }

    private @Nullable Term expression() {
        int readBefore = variablesRead;
        Term first = binary(0);
        if (first == null || !accept(TokenType.QUESTION)) {
            return first;
        }
        Term then = expression();
        return then != null && accept(TokenType.COLON) ? folded(choice(first, then, expression()), readBefore) : null;
    }

    private static @Nullable Term choice(Term condition, Term then, @Nullable Term otherwise) {
        return otherwise == null ? null : Terms.choice(condition, then, otherwise);
    }

    private @Nullable Term binary(int loosest) {
        int readBefore = variablesRead;
        Term left = prefix();
        while (left != null) {
            Operator operator = tokens.operator(index, environment.settings().assignWithEquals());
            if (operator == null || operator.level() < loosest) {
                break;
            }
            accept(TokenType.NOT);
            advance();
            if (current == TokenType.OPEN
                    && (operator == Operator.IN || operator == Operator.NOT_IN)
                    && !tokens.type(index + 2).separates()) {
                return null;
            }
            Term right = binary(operator.level() + 1);
            left = right == null ? null : folded(Terms.binary(operator, left, right), readBefore);
        }
        return left;
    }

    private @Nullable Term prefix() {
        int readBefore = variablesRead;
        TokenType first = current;
        if (accept(TokenType.NOT)) {
            Term negated = unary(UnaryOperator.NOT, prefix(), readBefore);
            Operator next = tokens.operator(index, false);
            return next != null && next.level() >= Operator.EQUAL.level() ? null : negated;
        }
        if (first == TokenType.MINUS || first == TokenType.BANG) {
            advance();
            return unary(first == TokenType.MINUS ? UnaryOperator.NEGATE : UnaryOperator.NOT, prefix(), readBefore);
        }
        Term base = primary();
        if (current == TokenType.PERCENT) {
            // In a % -3, the writer may mean a remainder.
            boolean isDoubtful = !tokens.touchesPrevious(advance()) && current == TokenType.MINUS;
            base = isDoubtful ? null : unary(UnaryOperator.PERCENT, base, readBefore);
        }
        if (base == null || !(accept(TokenType.POWER) || accept(TokenType.CARET))) {
            return base;
        }
        Term exponent = prefix();
        return exponent == null ? null : folded(Terms.binary(Operator.POWER, base, exponent), readBefore);
    }

    private @Nullable Term unary(UnaryOperator operator, @Nullable Term operand, int readBefore) {
        return operand == null ? null : folded(Terms.unary(operator, operand), readBefore);
    }

    private @Nullable Term primary() {
        TokenType type = current;
        int token = advance();
        int readBefore = variablesRead;
        return switch (type) {
            case NUMBER, STRING -> Terms.constant(tokens.content(token, Value.class));
            case TRUE, FALSE -> Terms.constant(Bool.of(type == TokenType.TRUE));
            case NULL -> Terms.constant(Null.VALUE);
            case NAME ->
                accept(TokenType.OPEN) ? folded(call(tokens.word(token).key()), readBefore) : name(tokens.word(token));
            case OPEN -> bracket();
            case IF -> accept(TokenType.OPEN) ? folded(choice(), readBefore) : null;
            default -> null;
        };
    }

    private @Nullable Term name(Tokens.Word word) {
        int position = parameters.position(word.key());
        Value constant = position < 0 ? environment.constants().get(word.key()) : null;
        if (constant != null) {
            names.noteConstant(word.key());
            return Terms.constant(constant);
        }
        variablesRead++;
        return position < 0 && parameters.areDeclared()
                ? null
                : names.variable(word.key(), parameters.spelling(position, word.spelling()), position);
    }

    private @Nullable Term bracket() {
        Term first = expression();
        if (accept(TokenType.CLOSE)) {
            return first;
        }
        List<Term> items = items(first);
        return items == null ? null : Terms.list(items);
    }

    private @Nullable Term choice() {
        List<Term> header = items(expression());
        if (header == null || header.size() > 3) {
            return null;
        }
        Term then = header.size() > 1 ? header.get(1) : expression();
        if (then == null) {
            return null;
        }
        Term otherwise = header.size() > 2 ? header.get(2) : Terms.constant(Null.VALUE);
        return choice(header.get(0), then, header.size() == 1 && accept(TokenType.ELSE) ? expression() : otherwise);
    }

    private @Nullable Term call(String key) {
        if (!(environment.function(key) instanceof PackFunction function) || !function.builtIn()) {
            return null;
        }
        Primitive primitive = Primitive.of(function.definition().body());
        List<Term> arguments = primitive == null ? null : items(expression());
        return primitive == null || arguments == null || !function.arity().fits(arguments.size())
                ? null
                : Terms.call(primitive, arguments, environment.settings().rounding());
    }

    /** Reads the rest of a bracket after its first item. */
    private @Nullable List<Term> items(@Nullable Term first) {
        List<Term> items = new ArrayList<>(3);
        TokenType separator = current;
        for (Term item = first; item != null; item = expression()) {
            items.add(item);
            if (accept(TokenType.CLOSE)) {
                return items;
            }
            if (!separator.separates() || !accept(separator)) {
                break;
            }
        }
        return null;
    }

    private @Nullable Term folded(@Nullable Term term, int readBefore) {
        return term == null || variablesRead > readBefore ? term : Terms.folded(term);
    }
}
