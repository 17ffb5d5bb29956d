package org.abcalc.core.syntax.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.advice.Wanted;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * Parses operands.
 *
 * <pre>
 * postfix = primary { "[" position "]" | "[" [position] ".." [position] "]" | ("." | "?.") NAME | "!" | "%" }
 * primary = literal | "@" | NAME ["(" arguments ")"] | "(" items ")" | record | "%" primary | statement forms
 * </pre>
 */
final class OperandParser {
    private static final Tokens.Word PERCENT_OF = new Tokens.Word("PercentOf", "percentof");

    private final Cursor cursor;
    private final Tokens tokens;
    private final StatementParser statements;
    private final ExpressionParser expressions;

    OperandParser(Cursor cursor, StatementParser statements, ExpressionParser expressions) {
        this.cursor = cursor;
        this.tokens = cursor.tokens;
        this.statements = statements;
        this.expressions = expressions;
    }

    Expr postfix() {
        int outer = cursor.startOperand();
        Expr operand = primary();
        int nesting = cursor.nesting;
        int depth = cursor.depth;
        while (isPostfix(cursor.peek()) && !statements.isAfterBody()) {
            cursor.pushDown();
            cursor.nest();
            operand = switch (cursor.peek()) {
                case OPEN_SQUARE -> subscript(operand);
                case DOT -> field(operand);
                case BANG -> factorial(operand);
                default -> percent(operand);
            };
        }
        cursor.nesting = nesting;
        cursor.depth = depth;
        cursor.endOperand(outer);
        return operand;
    }

    /** Parses a name or a number, before a token that {@linkplain TokenType#cannotExtendOperand cannot extend it}. */
    Expr leaf(TokenType next) {
        int token = cursor.index;
        Expr leaf = cursor.peek() == TokenType.NAME
                ? new Expr.Name(tokens.word(token), tokens.start(token), tokens.end(token))
                : new Expr.Literal(tokens.content(token, Value.class), tokens.start(token), tokens.end(token));
        cursor.advanceTo(next);
        return leaf;
    }

    /** After {@code in}, a bracket with one literal is a list of one. */
    static Expr afterIn(Expr operand) {
        return operand instanceof Expr.Group group && isLiteral(group.inner())
                ? new Expr.ListOf(List.of(group.inner()), group.start(), group.end())
                : operand;
    }

    /** Tells whether an expression is a literal, perhaps with a sign or a percent sign. */
    static boolean isLiteral(Expr expr) {
        if (expr instanceof Expr.Unary unary) {
            return switch (unary.operator()) {
                case NEGATE, PLUS, PERCENT -> isLiteral(unary.operand());
                default -> false;
            };
        }
        return expr instanceof Expr.Literal || expr instanceof Expr.RelativeDate;
    }

    static boolean isPostfix(TokenType type) {
        return type == TokenType.OPEN_SQUARE
                || type == TokenType.DOT
                || type == TokenType.BANG
                || type == TokenType.PERCENT;
    }

    private Expr subscript(Expr target) {
        int open = cursor.advance();
        Expr.Position from = cursor.peek() == TokenType.RANGE ? null : position();
        if (from != null && cursor.peek() != TokenType.RANGE) {
            cursor.close(TokenType.CLOSE_SQUARE, "]", open);
            return new Expr.Index(target, from, false, target.start(), cursor.passedEnd());
        }
        cursor.advance();
        Expr.Position to = cursor.peek() == TokenType.CLOSE_SQUARE ? null : position();
        cursor.close(TokenType.CLOSE_SQUARE, "]", open);
        return new Expr.Slice(target, from, to, target.start(), cursor.passedEnd());
    }

    private Expr.Position position() {
        boolean fromEnd = cursor.accept(TokenType.CARET);
        return new Expr.Position(expressions.expression(), fromEnd);
    }

    private Expr field(Expr target) {
        if (cursor.peek(1) == TokenType.NUMBER) {
            throw cursor.unexpected(Wanted.OPERATOR);
        }
        int dot = cursor.advance();
        Expr.Name name = cursor.name(Wanted.FIELD_NAME);
        Expr key = new Expr.Literal(new Text(name.spelling()), name.start(), name.end());
        if (cursor.peek() == TokenType.OPEN) {
            throw cursor.diagnosis.methodCall(cursor.index, target, name);
        }
        return new Expr.Index(
                target,
                new Expr.Position(key, false),
                tokens.end(dot) - tokens.start(dot) > 1,
                target.start(),
                name.end());
    }

    private Expr factorial(Expr operand) {
        int first = cursor.advance();
        while (cursor.peek() == TokenType.BANG && tokens.touchesPrevious(cursor.index)) {
            cursor.advance();
        }
        boolean mayBeFactorial =
                tokens.touchesPrevious(first) && (operand instanceof Expr.Literal || cursor.index > first + 1);
        if (cursor.peek() == TokenType.EQUAL && tokens.touchesPrevious(cursor.index) && !mayBeFactorial) {
            Span span = tokens.source().span(tokens.start(first), tokens.end(cursor.index));
            throw Failure.syntax(Message.of("syntax.strict-inequality")
                            .then(tokens.touchesPrevious(first) ? Message.of("advice.compare-factorial") : null))
                    .at(span)
                    .fixedBy(span.replacedBy("!="));
        }
        return new Expr.Unary(
                UnaryOperator.FACTORIAL, cursor.index - first, operand, operand.start(), cursor.passedEnd());
    }

    private Expr percent(Expr operand) {
        int sign = cursor.advance();
        boolean negativeDivisor = cursor.peek() == TokenType.MINUS
                && !tokens.touchesPrevious(sign)
                && !tokens.touchesPrevious(cursor.index)
                && tokens.touchesPrevious(cursor.index + 1);
        TokenType next = cursor.peek();
        if (next == TokenType.NAME
                && tokens.word(cursor.index).key().equals("of")
                && cursor.peek(1).onlyBegins()) {
            Span of = tokens.span(cursor.index);
            throw Failure.syntax(Message.of("syntax.percent-of")).at(of).fixedBy(of.replacedBy("*"));
        }
        if (negativeDivisor || next == TokenType.NUMBER || next == TokenType.NAME || next == TokenType.OPEN) {
            Span span = tokens.span(sign);
            throw Failure.syntax(Message.of("syntax.percent-as-remainder"))
                    .at(span)
                    .fixedBy(span.replacedBy(tokens.touchesPrevious(sign) ? " mod " : "mod"));
        }
        return new Expr.Unary(UnaryOperator.PERCENT, 0, operand, operand.start(), cursor.passedEnd());
    }

    private Expr primary() {
        return switch (cursor.peek()) {
            case NUMBER, STRING -> literal(tokens.content(cursor.index, Value.class));
            case TRUE, FALSE -> truth();
            case NULL -> literal(Null.VALUE);
            case DATE -> date();
            case PREVIOUS -> new Expr.Previous(cursor.start(), tokens.end(cursor.advance()));
            case NAME -> nameOrCall();
            case OPEN -> bracket();
            case OPEN_BRACE -> startsRecord() ? record() : statements.block();
            case PERCENT -> leadingPercent();
            case IF -> statements.choice();
            case WHILE, FOR -> statements.loop();
            case BREAK, CONTINUE, RETURN -> statements.jump();
            case FN -> throw cursor.error(Message.of("syntax.function-as-value"));
            default -> throw cursor.unexpected(Wanted.VALUE);
        };
    }

    private Expr literal(Value value) {
        return new Expr.Literal(value, cursor.start(), tokens.end(cursor.advance()));
    }

    /** A spreadsheet writes {@code TRUE()} too. */
    private Expr truth() {
        Value value = Bool.of(cursor.peek() == TokenType.TRUE);
        int start = tokens.start(cursor.advance());
        if (cursor.peek() == TokenType.OPEN && cursor.peek(1) == TokenType.CLOSE) {
            cursor.advance();
            cursor.advance();
        }
        return new Expr.Literal(value, start, cursor.passedEnd());
    }

    private Expr date() {
        Tokens.Moment moment = tokens.content(cursor.index, Tokens.Moment.class);
        if (moment.literal() instanceof TemporalLiteral.FromNow
                || moment.literal() instanceof TemporalLiteral.FromToday) {
            return new Expr.RelativeDate(moment.value(), cursor.start(), tokens.end(cursor.advance()));
        }
        return literal(moment.value());
    }

    private Expr nameOrCall() {
        Expr.Name name = cursor.name(Wanted.NAME);
        if (cursor.peek() != TokenType.OPEN) {
            return name;
        }
        List<Expr> arguments = new Chunks<>(2);
        for (BracketItems items = new BracketItems(cursor, cursor.advance()); items.hasNext(); ) {
            arguments.add(
                    cursor.peek().separates()
                            ? new Expr.Omitted(cursor.start(), cursor.start())
                            : statements.item(true));
        }
        return new Expr.Invoke(name, arguments, name.start(), cursor.passedEnd());
    }

    private Expr bracket() {
        int start = cursor.start();
        List<Expr> parts = new Chunks<>(1);
        BracketItems items = new BracketItems(cursor, cursor.advance());
        while (items.hasNext()) {
            parts.add(statements.item(false));
        }
        return parts.size() == 1 && !items.hadSeparator()
                ? new Expr.Group(parts.get(0), start, cursor.passedEnd())
                : new Expr.ListOf(parts, start, cursor.passedEnd());
    }

    /** {@code %5} is how some locales write {@code 5%}, and {@code %(a; b)} is short for PercentOf. */
    private Expr leadingPercent() {
        int sign = cursor.advance();
        int start = tokens.start(sign);
        boolean negative = cursor.accept(TokenType.MINUS);
        cursor.nest();
        Expr operand = primary();
        cursor.unnest();
        if (!negative && operand instanceof Expr.ListOf list) {
            statements.literalBlocks.refuseAnyAfter(sign);
            return new Expr.Invoke(new Expr.Name(PERCENT_OF, start, tokens.end(sign)), list.items(), start, list.end());
        }
        Expr percent = new Expr.Unary(UnaryOperator.PERCENT, 0, operand, start, operand.end());
        return negative ? new Expr.Unary(UnaryOperator.NEGATE, 0, percent, start, operand.end()) : percent;
    }

    boolean startsRecord() {
        return cursor.peek(1) == TokenType.COLON
                || (cursor.peek(2) == TokenType.COLON && fieldName(cursor.index + 1) != null);
    }

    private @Nullable String fieldName(int index) {
        if (tokens.type(index) == TokenType.STRING) {
            return tokens.content(index, Value.class).asString();
        }
        boolean isWord = tokens.type(index) != TokenType.END && tokens.holdsWord(index);
        return isWord ? tokens.word(index).spelling() : null;
    }

    private Expr record() {
        int start = cursor.start();
        int open = cursor.advance();
        if (cursor.peek(1) == TokenType.CLOSE_BRACE) {
            cursor.advance();
        }
        List<String> names = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (BracketItems items = new BracketItems(cursor, open); items.hasNext(); ) {
            String name = fieldName(cursor.index);
            if (name == null) {
                throw cursor.unexpected(Wanted.FIELD);
            }
            if (!seen.add(name)) {
                throw cursor.error(Message.of("syntax.duplicate-field").with("name", Names.shorten(name)));
            }
            cursor.advance();
            cursor.expect(TokenType.COLON, Wanted.FIELD_COLON);
            names.add(name);
            values.add(expressions.expression());
        }
        return new Expr.RecordOf(names, values, start, cursor.passedEnd());
    }
}
