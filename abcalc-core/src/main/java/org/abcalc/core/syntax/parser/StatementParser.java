package org.abcalc.core.syntax.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Headers;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.advice.Wanted;
import org.jspecify.annotations.Nullable;

/**
 * Parses statements, which may also stand wherever a value can.
 *
 * <pre>
 * script    = { (function | statement) ";" }
 * function  = "fn" NAME "(" { NAME ["=" expression] } ")" (block | "=>" expression)
 * block     = "{" { statement ";" } "}"
 * if        = "if" "(" expression ")" body ["else" body] | "if" "(" expression ";" expression [";" expression] ")"
 * loop      = "while" "(" expression ")" body | "for" "(" NAME "in" expression ")" body
 * jump      = "break" | "continue" | "return" [expression]
 * </pre>
 */
final class StatementParser {
    final LiteralBlocks literalBlocks;
    private final Cursor cursor;
    private final ExpressionParser expressions;
    private final @Nullable Recovery recovery;
    private final List<Declaration> functions = new ArrayList<>(0);

    /** The token after the latest brace that ended an if, a loop or a function: no semicolon is needed there. */
    private int afterBody = -1;

    private int loops;
    private boolean hasJumps;

    StatementParser(Cursor cursor, @Nullable List<Failure> errors) {
        this.cursor = cursor;
        this.literalBlocks = new LiteralBlocks(cursor.tokens);
        this.recovery = errors == null ? null : new Recovery(cursor, errors);
        this.expressions = new ExpressionParser(cursor, this);
    }

    Script script() {
        cursor.accept(TokenType.EQUALS_SIGN);
        return new Script(cursor.tokens.source(), statements(TokenType.END), functions);
    }

    private List<Expr> statements(TokenType closing) {
        List<Expr> statements = new Chunks<>(1);
        while (true) {
            while (cursor.peek() == TokenType.SEMICOLON) {
                cursor.advance();
            }
            if (cursor.peek() == closing || cursor.peek() == TokenType.END) {
                return statements;
            }
            if (recovery == null) {
                statement(closing, statements);
            } else {
                statementOrError(closing, statements, recovery);
            }
        }
    }

    private void statement(TokenType closing, List<Expr> statements) {
        Expr statement = null;
        if (cursor.peek() == TokenType.FN && closing == TokenType.END) {
            functions.add(function());
        } else {
            statement = expressions.statement();
        }
        if (cursor.peek() == TokenType.EQUALS_SIGN && cursor.tokens.framesText(cursor.index)) {
            cursor.advance();
        }
        TokenType next = cursor.peek();
        Failure failure = next == TokenType.SEMICOLON || next == closing || next == TokenType.END || isAfterBody()
                ? null
                : cursor.cannotContinue(closing == TokenType.END ? Wanted.MORE : Wanted.MORE_IN_BRACES);
        if (statement != null && (failure == null || !cursor.diagnosis.isForeign(failure))) {
            statements.add(statement);
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void statementOrError(TokenType closing, List<Expr> statements, Recovery onError) {
        int first = cursor.index;
        int nesting = cursor.nesting;
        int depth = cursor.depth;
        int loopsAround = loops;
        try {
            statement(closing, statements);
        } catch (Failure failure) {
            loops = loopsAround;
            statements.add(onError.statement(failure, first, closing, nesting, depth));
        }
    }

    /** Parses an item of a round bracket; an argument may be a lambda. */
    Expr item(boolean isArgument) {
        if (recovery == null) {
            return isArgument ? argument() : expressions.expression();
        }
        int loopsAround = loops;
        Expr item = recovery.item(isArgument ? this::argument : expressions::expression);
        loops = loopsAround;
        return item;
    }

    private Expr argument() {
        int first = cursor.index;
        Expr argument = Headers.startsLambda(cursor.tokens, first) ? lambda() : expressions.expression();
        literalBlocks.refuseAnyAfter(first - 1);
        return argument;
    }

    private Declaration function() {
        cursor.advance();
        Expr.Name name = cursor.name(Wanted.FUNCTION_NAME);
        int open = cursor.index;
        cursor.expect(TokenType.OPEN, Wanted.PARAMETERS);
        List<Declaration.Formal> parameters = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (BracketItems items = new BracketItems(cursor, open); items.hasNext(); ) {
            Expr.Name parameter = newParameter(keys);
            boolean optional = cursor.accept(TokenType.EQUALS_SIGN) || cursor.accept(TokenType.ASSIGN);
            if (!optional
                    && !parameters.isEmpty()
                    && parameters.get(parameters.size() - 1).fallback() != null) {
                throw Failure.syntax(
                                Message.of("syntax.missing-default").with("name", Names.shorten(parameter.spelling())))
                        .at(cursor.tokens.source().span(parameter));
            }
            parameters.add(new Declaration.Formal(parameter, optional ? expressions.expression() : null));
        }
        if (!cursor.accept(TokenType.ARROW) && cursor.peek() != TokenType.OPEN_BRACE) {
            throw cursor.unexpected(Wanted.BODY);
        }
        Expr body = cursor.peek(-1) == TokenType.ARROW ? expressions.statement() : block();
        noteBodyEnd();
        return new Declaration(cursor.tokens.source(), name, parameters, body);
    }

    private Expr.Name newParameter(Set<String> keys) {
        Expr.Name parameter = cursor.name(Wanted.PARAMETER_NAME);
        if (!keys.add(parameter.key())) {
            throw Failure.syntax(
                            Message.of("name.duplicate-parameter").with("name", Names.shorten(parameter.spelling())))
                    .at(cursor.tokens.source().span(parameter));
        }
        return parameter;
    }

    private Expr lambda() {
        int start = cursor.start();
        List<Expr.Name> parameters = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        if (cursor.peek() == TokenType.NAME) {
            parameters.add(newParameter(keys));
        } else {
            for (BracketItems items = new BracketItems(cursor, cursor.advance()); items.hasNext(); ) {
                parameters.add(newParameter(keys));
            }
        }
        cursor.advance();
        int loopsAround = loops;
        loops = 0;
        Expr body = expressions.expression();
        loops = loopsAround;
        return new Expr.Lambda(parameters, body, start, body.end());
    }

    Expr block() {
        int open = cursor.advance();
        cursor.nest();
        List<Expr> statements = statements(TokenType.CLOSE_BRACE);
        cursor.close(TokenType.CLOSE_BRACE, "}", open);
        cursor.unnest();
        literalBlocks.note(statements, open, cursor.index - 1);
        return new Expr.Block(statements, cursor.tokens.start(open), cursor.passedEnd());
    }

    Expr choice() {
        int start = cursor.start();
        List<Expr.Branch> branches = new ArrayList<>(1);
        Expr otherwise = null;
        while (true) {
            List<Expr> header = header();
            if (header.size() > 1) {
                Expr.Branch branch = new Expr.Branch(header.get(0), header.get(1));
                return new Expr.Choice(
                        List.of(branch), header.size() > 2 ? header.get(2) : null, start, cursor.passedEnd());
            }
            branches.add(new Expr.Branch(header.get(0), body()));
            if (cursor.peek() == TokenType.SEMICOLON && cursor.peek(1) == TokenType.ELSE) {
                cursor.advance();
            }
            if (!cursor.accept(TokenType.ELSE)) {
                break;
            }
            if (cursor.peek() != TokenType.IF || isChoiceCall()) {
                otherwise = body();
                break;
            }
        }
        return new Expr.Choice(branches, otherwise, start, cursor.passedEnd());
    }

    /** Tells whether the {@code if} here has separators in its bracket, and so is the function. */
    private boolean isChoiceCall() {
        int open = 0;
        for (int ahead = 1; cursor.peek(ahead) != TokenType.END; ahead++) {
            TokenType type = cursor.peek(ahead);
            open += type.opens() ? 1 : type.closes() ? -1 : 0;
            if (open <= 0 || (open == 1 && type.separates())) {
                return open == 1;
            }
        }
        return false;
    }

    private List<Expr> header() {
        int keyword = cursor.advance();
        int open = cursor.index;
        cursor.expect(TokenType.OPEN, Wanted.IF_CONDITION);
        List<Expr> parts = new ArrayList<>(3);
        for (BracketItems items = new BracketItems(cursor, open); items.hasNext(); ) {
            parts.add(expressions.expression());
        }
        if (parts.isEmpty() || parts.size() > 3) {
            throw Failure.type(Message.of("call.if-arguments").with("count", parts.size()))
                    .at(cursor.tokens.span(keyword));
        }
        if (parts.size() > 1) {
            literalBlocks.refuseAnyAfter(open);
        }
        return parts;
    }

    Expr loop() {
        int start = cursor.start();
        boolean isFor = cursor.peek() == TokenType.FOR;
        int open = cursor.advance() + 1;
        cursor.expect(TokenType.OPEN, isFor ? Wanted.FOR_BRACKET : Wanted.WHILE_CONDITION);
        Expr.Name variable = null;
        if (isFor) {
            variable = cursor.name(Wanted.LOOP_NAME);
            cursor.expect(TokenType.IN, Wanted.IN);
        }
        cursor.nest();
        Expr subject = expressions.expression();
        cursor.unnest();
        cursor.close(TokenType.CLOSE, ")", open);
        loops++;
        Expr body = body();
        loops--;
        return variable == null
                ? new Expr.While(subject, body, start, body.end())
                : new Expr.For(variable, OperandParser.afterIn(subject), body, start, body.end());
    }

    private Expr body() {
        if (cursor.peek() == TokenType.OPEN_BRACE && !expressions.startsRecord()) {
            Expr block = block();
            noteBodyEnd();
            return block;
        }
        cursor.nest();
        Expr body = expressions.statement();
        cursor.unnest();
        return body;
    }

    private void noteBodyEnd() {
        if (cursor.peek(-1) == TokenType.CLOSE_BRACE) {
            afterBody = cursor.index;
        }
    }

    /** Tells whether the brace that was just passed ended an if or a loop. */
    boolean isAfterBody() {
        return cursor.index == afterBody;
    }

    /** Tells whether a {@code return}, {@code break} or {@code continue} has been read. */
    boolean hasJumps() {
        return hasJumps;
    }

    static Failure jumpAsOperand(Span word) {
        String name = "[" + word.text() + "]";
        return Failure.syntax(Message.of("syntax.keyword-as-value")
                        .with("keyword", Names.shorten(word.text()))
                        .with("name", name))
                .at(word)
                .fixedBy(word.replacedBy(name));
    }

    Expr jump() {
        int start = cursor.start();
        TokenType type = cursor.peek();
        if (type != TokenType.RETURN && loops == 0) {
            Span word = cursor.tokens.span(cursor.index);
            Failure failure =
                    cursor.error(Message.of("syntax.jump-outside-loop").with("keyword", Names.shorten(word.text())));
            boolean isOperand =
                    cursor.peek(-1).operator() != null || cursor.peek(1).operator() != null;
            throw isOperand ? failure.fixedBy(word.replacedBy("[" + word.text() + "]")) : failure;
        }
        if (type == TokenType.RETURN && isLeftOperand()) {
            throw jumpAsOperand(cursor.tokens.span(cursor.index));
        }
        hasJumps = true;
        cursor.advance();
        if (type != TokenType.RETURN) {
            return new Expr.LoopJump(type == TokenType.BREAK, start, cursor.passedEnd());
        }
        TokenType next = cursor.peek();
        if (next.separates()
                || next.closes()
                || next == TokenType.END
                || next == TokenType.ELSE
                || next == TokenType.COLON) {
            return new Expr.Return(null, start, cursor.passedEnd());
        }
        cursor.nest();
        Expr value = expressions.expression();
        cursor.unnest();
        return new Expr.Return(value, start, value.end());
    }

    /** Tells whether the {@code return} here is written like a variable before an operator, as in {@code Return - Cost}. */
    private boolean isLeftOperand() {
        Tokens tokens = cursor.tokens;
        TokenType next = cursor.peek(1);
        if (next != TokenType.MINUS && next != TokenType.PLUS) {
            return tokens.operator(cursor.index + 1, false) != null
                    || next == TokenType.POWER
                    || next == TokenType.CARET
                    || next == TokenType.ASSIGN;
        }
        Tokens.Word word = tokens.word(cursor.index);
        TokenType before = cursor.peek(-1);
        boolean looksLikeName = !word.spelling().equals(word.key())
                || cursor.surroundings.isVariable(word.key())
                || before == TokenType.OPEN
                || before == TokenType.COMMA
                || before == TokenType.ASSIGN
                || (cursor.index == 0 && !tokens.touchesPrevious(1));
        return looksLikeName && tokens.touchesPrevious(cursor.index + 1) == tokens.touchesPrevious(cursor.index + 2);
    }
}
