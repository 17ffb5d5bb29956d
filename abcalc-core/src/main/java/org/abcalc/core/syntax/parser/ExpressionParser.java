package org.abcalc.core.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.Tokens;
import org.abcalc.core.syntax.advice.Wanted;
import org.jspecify.annotations.Nullable;

/**
 * Parses operators.
 *
 * <pre>
 * expression = choice [assignment-sign expression]
 * choice     = binary ["?" expression ":" choice]
 * binary     = prefix { operator prefix }            by the levels in Operator; see also ImpliedProducts
 * prefix     = prefix-sign prefix | postfix ["**" prefix]
 * </pre>
 *
 * <p>The word {@code not} is a prefix sign that also covers a comparison after it.
 */
final class ExpressionParser {
    private static final int LOOSEST = 1;

    private final Cursor cursor;
    private final StatementParser statements;
    private final OperandParser operands;
    private final boolean equalsAssigns;
    private final @Nullable ImpliedProducts impliedProducts;

    /** The token where the latest statement began. An if or a loop that begins there may end it with its brace. */
    private int statementStart = -1;

    ExpressionParser(Cursor cursor, StatementParser statements) {
        this.cursor = cursor;
        this.statements = statements;
        this.operands = new OperandParser(cursor, statements, this);
        this.equalsAssigns = cursor.surroundings.settings().assignWithEquals();
        this.impliedProducts = cursor.surroundings.settings().impliedProducts() ? new ImpliedProducts(cursor) : null;
    }

    Expr statement() {
        statementStart = cursor.index;
        return expression();
    }

    boolean startsRecord() {
        return operands.startsRecord();
    }

    Expr expression() {
        boolean isStatement = statementStart == cursor.index;
        int outer = cursor.startOperand();
        Expr left = prefix();
        if (!isStatement || !statements.isAfterBody() || !endsStatement(left)) {
            left = binary(left, LOOSEST);
            if (cursor.peek() == TokenType.QUESTION) {
                left = choice(left);
            } else if (assigns()) {
                left = assignment(left);
            }
        }
        cursor.endOperand(outer);
        return left;
    }

    /** After the brace of an if or a loop, a sign could join its value to the next one or begin a new statement. */
    private boolean endsStatement(Expr first) {
        TokenType next = cursor.peek();
        if (next != TokenType.MINUS && next != TokenType.PLUS) {
            return next == TokenType.NOT;
        }
        boolean hasValue = first instanceof Expr.Choice choice && choice.otherwise() != null;
        if (!hasValue) {
            return true;
        }
        if (next == TokenType.PLUS) {
            return false;
        }
        if (cursor.startsLine() && cursor.tokens.touchesPrevious(cursor.index + 1)) {
            return true;
        }
        throw cursor.error(Message.of("syntax.ambiguous-minus"));
    }

    private boolean assigns() {
        return cursor.peek() == TokenType.ASSIGN
                || (equalsAssigns && cursor.peek() == TokenType.EQUALS_SIGN && !cursor.tokens.framesText(cursor.index));
    }

    private Expr assignment(Expr target) {
        Expr root = target;
        while (root instanceof Expr.Index index) {
            if (index.isOptional()) {
                throw cursor.error(Message.of("syntax.assigned-optional-field"));
            }
            root = index.target();
        }
        if (!(root instanceof Expr.Name)) {
            throw cursor.error(Message.of("syntax.not-assignable")
                    .then(cursor.peek() == TokenType.EQUALS_SIGN ? Message.of("advice.compare") : null));
        }
        Tokens tokens = cursor.tokens;
        int sign = cursor.advance();
        Operator operator = tokens.hasContent(sign) ? tokens.content(sign, Operator.class) : null;
        Expr value = nested();
        if (operator != null) {
            refuseJump(value);
        }
        return new Expr.Assign(
                target, operator, tokens.start(sign), tokens.end(sign), value, target.start(), value.end());
    }

    private Expr nested() {
        cursor.nest();
        Expr inner = expression();
        cursor.unnest();
        return inner;
    }

    private Expr choice(Expr firstCondition) {
        List<Expr.Branch> branches = new ArrayList<>(1);
        Expr next = firstCondition;
        cursor.pushDown();
        while (cursor.accept(TokenType.QUESTION)) {
            branches.add(new Expr.Branch(next, nested()));
            cursor.expect(TokenType.COLON, Wanted.FALSE_BRANCH);
            next = operand(LOOSEST);
        }
        // In c ? x := 1 : x := 2, the writer means the last assignment as the branch.
        Expr otherwise = assigns() ? assignment(next) : next;
        return new Expr.Choice(branches, otherwise, firstCondition.start(), otherwise.end());
    }

    private Expr operand(int loosest) {
        int outer = cursor.startOperand();
        Expr operand = prefix();
        Operator operator = operator();
        if (operator != null && operator.level() >= loosest) {
            operand = binary(operand, loosest);
        }
        cursor.endOperand(outer);
        return operand;
    }

    /** Continues an operand with all operators of this level or a tighter one. */
    private Expr binary(Expr first, int loosest) {
        return isWordNot(first) ? negation((Expr.Unary) first, loosest) : chains(first, loosest);
    }

    private boolean isWordNot(Expr expr) {
        return expr instanceof Expr.Unary unary
                && unary.operator() == UnaryOperator.NOT
                && Character.isLetter(cursor.tokens.plainText().charAt(unary.start()));
    }

    /** The word {@code not} was read as a tight prefix. If a comparison follows, this moves it around the comparison. */
    private Expr negation(Expr.Unary not, int loosest) {
        int depthBefore = cursor.depth;
        Expr bare = not;
        while (isWordNot(bare)) {
            cursor.deepen();
            bare = ((Expr.Unary) bare).operand();
        }
        int before = cursor.index;
        Expr whole = chains(bare, Math.max(loosest, Operator.EQUAL.level()));
        cursor.depth = depthBefore;
        if (cursor.index == before) {
            return chains(not, loosest);
        }
        boolean compares = ((Expr.Chain) whole).links().get(0).operator().compares();
        return chains(compares ? around(not, whole) : beginningWith(not, whole), loosest);
    }

    /** Puts the same number of {@code not} around another operand. */
    private Expr around(Expr words, Expr operand) {
        return words instanceof Expr.Unary not && isWordNot(not)
                ? new Expr.Unary(not.operator(), 0, around(not.operand(), operand), not.start(), operand.end())
                : operand;
    }

    /** Puts the negation back as the first operand of the chains, as in {@code not a + b}. */
    private static Expr beginningWith(Expr not, Expr chains) {
        return chains instanceof Expr.Chain chain && chain.end() > not.end()
                ? new Expr.Chain(beginningWith(not, chain.first()), chain.links(), not.start(), chain.end())
                : not;
    }

    private Expr chains(Expr first, int loosest) {
        Expr left = first;
        int start = first.start();
        int depthBefore = cursor.depth;
        Operator operator = operator();
        while (operator != null && operator.level() >= loosest) {
            int level = operator.level();
            List<Expr.Link> links = new Chunks<>(2);
            cursor.pushDown();
            cursor.deepen();
            while (operator != null && operator.level() == level) {
                int signStart = cursor.start();
                int signEnd = signStart;
                if (impliedProducts != null && impliedProducts.continuesHere()) {
                    impliedProducts.refuseIfAmbiguous(left, links);
                } else {
                    cursor.accept(TokenType.NOT);
                    signEnd = cursor.tokens.end(cursor.advance());
                }
                Expr right = operand(level + 1);
                if (operator == Operator.IN || operator == Operator.NOT_IN) {
                    right = OperandParser.afterIn(right);
                }
                if (statements.hasJumps() && takesValues(operator)) {
                    refuseJump(left);
                    refuseJump(right);
                }
                links.add(new Expr.Link(operator, signStart, signEnd, right));
                operator = operator();
            }
            left = new Expr.Chain(left, links, start, cursor.passedEnd());
        }
        cursor.depth = depthBefore;
        return left;
    }

    private static boolean takesValues(Operator operator) {
        return operator.level() > Operator.AND.level() && operator != Operator.COALESCE;
    }

    /** In {@code Sales - Return}, the writer means a variable. */
    private void refuseJump(Expr operand) {
        Expr bare = Expr.ungrouped(operand);
        if (bare instanceof Expr.Return || bare instanceof Expr.LoopJump) {
            String text = cursor.tokens.plainText();
            throw StatementParser.jumpAsOperand(
                    cursor.tokens.source().span(bare.start(), Names.end(text, bare.start())));
        }
    }

    private @Nullable Operator operator() {
        return impliedProducts != null && impliedProducts.continuesHere()
                ? Operator.MULTIPLY
                : cursor.tokens.operator(cursor.index, equalsAssigns);
    }

    Expr prefix() {
        TokenType type = cursor.peek();
        if (type == TokenType.NAME || type == TokenType.NUMBER) {
            TokenType next = cursor.peek(1);
            // Most operands are this simple.
            if (next.cannotExtendOperand()) {
                return operands.leaf(next);
            }
        }
        return signed();
    }

    private Expr signed() {
        UnaryOperator operator = switch (cursor.peek()) {
            case MINUS -> UnaryOperator.NEGATE;
            case PLUS -> UnaryOperator.PLUS;
            case NOT, BANG -> UnaryOperator.NOT;
            case BIT_NOT -> UnaryOperator.BIT_NOT;
            case ROOT -> UnaryOperator.ROOT;
            default -> null;
        };
        if (operator == null) {
            return power(operands.postfix());
        }
        int sign = cursor.advance();
        if (operator == UnaryOperator.PLUS) {
            refuseIncrement(sign);
        }
        Expr operand = nestedPrefix();
        if (operator != UnaryOperator.NOT) {
            refuseJump(operand);
        }
        int degree = operator == UnaryOperator.ROOT ? cursor.tokens.content(sign, Integer.class) : 0;
        return new Expr.Unary(operator, degree, operand, cursor.tokens.start(sign), operand.end());
    }

    /** Between operands, {@code ++} is a slip of the finger. Before or after one, it is meant to count. */
    private void refuseIncrement(int sign) {
        Tokens tokens = cursor.tokens;
        if (tokens.doublesPlus(sign + 1)
                || (tokens.doublesPlus(sign) && (!cursor.peek().onlyBegins() || cursor.startsLine()))) {
            throw Failure.syntax(Message.of("syntax.increment"))
                    .at(tokens.span(tokens.doublesPlus(sign) ? sign : sign + 1));
        }
    }

    private Expr nestedPrefix() {
        cursor.nest();
        Expr operand = prefix();
        cursor.unnest();
        return operand;
    }

    /** In {@code x²!} the factorial would go to the 2, which is not how it looks. */
    private void refuseSignAfterSuperscript() {
        int next = cursor.index + (cursor.peek() == TokenType.MINUS || cursor.peek() == TokenType.PLUS ? 2 : 1);
        TokenType type = cursor.tokens.type(next);
        if (OperandParser.isPostfix(type) || type == TokenType.POWER || type == TokenType.CARET) {
            throw Failure.syntax(Message.of("syntax.sign-after-superscript"))
                    .at(cursor.tokens.span(cursor.tokens.isImplied(next) ? next + 1 : next));
        }
    }

    private Expr power(Expr base) {
        if (cursor.peek() != TokenType.POWER && cursor.peek() != TokenType.CARET) {
            return base;
        }
        int sign = cursor.advance();
        cursor.pushDown();
        if (cursor.tokens.isImplied(sign)) {
            refuseSignAfterSuperscript();
        }
        Expr exponent = nestedPrefix();
        refuseJump(base);
        refuseJump(exponent);
        Expr.Link link = new Expr.Link(Operator.POWER, cursor.tokens.start(sign), cursor.tokens.end(sign), exponent);
        return new Expr.Chain(base, List.of(link), base.start(), exponent.end());
    }
}
