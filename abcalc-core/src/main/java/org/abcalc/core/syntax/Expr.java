package org.abcalc.core.syntax;

import java.util.List;
import org.abcalc.Value;
import org.abcalc.core.error.Source;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A node of the syntax tree. Statements are expressions too. Flat chains are lists, so the tree is never deep. */
public sealed interface Expr extends Source.Part {
    /** Returns what stands in the brackets around an expression, or the expression if there are none. */
    static Expr ungrouped(Expr expr) {
        Expr bare = expr;
        while (bare instanceof Group group) {
            bare = group.inner();
        }
        return bare;
    }

    /** A number, string, char, boolean, null, or a date or period that is the same at any time. */
    record Literal(Value value, int start, int end) implements Expr {}

    /** A date such as {@code #now#} or {@code #tomorrow#}, with what it meant when it was read. */
    record RelativeDate(Value value, int start, int end) implements Expr {}

    /** A variable, a parameter or a constant. */
    record Name(Tokens.Word word, int start, int end) implements Expr {
        /** Returns the name as written. */
        public String spelling() {
            return word.spelling();
        }

        /** Returns the name in the form that ignores letter case. */
        public String key() {
            return word.key();
        }
    }

    /** {@code @}. */
    record Previous(int start, int end) implements Expr {}

    /** {@code (inner)}. */
    record Group(Expr inner, int start, int end) implements Expr {
        /** Tells whether the brackets hold a comparison. */
        public boolean holdsComparison() {
            return ungrouped(inner) instanceof Chain chain
                    && chain.links().get(0).operator().compares();
        }
    }

    /** {@code (a; b)}. */
    record ListOf(List<Expr> items, int start, int end) implements Expr {}

    /** <code>{name: value; …}</code>. */
    record RecordOf(List<String> names, List<Expr> values, int start, int end) implements Expr {}

    /** A prefix or postfix operator; the degree is that of a root or a multifactorial. */
    record Unary(UnaryOperator operator, int degree, Expr operand, int start, int end) implements Expr {}

    /** Operators of one level, applied left to right. A power has one link. */
    record Chain(Expr first, List<Link> links, int start, int end) implements Expr {
        /** Tells whether this is three operands or more with {@code &} between all, which are not taken pair by pair. */
        public boolean isAllAmpersands() {
            return links.size() > 1
                    && links.get(0).operator() == Operator.AMPERSAND
                    && links.stream().allMatch(link -> link.operator() == Operator.AMPERSAND);
        }

        /** Returns all operands, in order. */
        public List<Expr> operands() {
            List<Expr> operands = new Chunks<>(2);
            operands.add(first);
            links.forEach(link -> operands.add(link.operand()));
            return operands;
        }
    }

    /** An operator, the stretch of its sign, which is empty in {@code 2x} and {@code x²}, and its right operand. */
    record Link(Operator operator, int signStart, int signEnd, Expr operand) {
        /** Returns true if this tests equality with a literal 1, false if with a literal 0, and otherwise null. */
        public @Nullable Boolean comparedTruth() {
            if (operator.level() != Operator.EQUAL.level() || !(operand instanceof Literal literal)) {
                return null;
            }
            boolean isOne = literal.value().equals(Num.of(1));
            return (isOne || literal.value().equals(Num.of(0))) ? isOne : null;
        }
    }

    /** {@code if … else if … else}, {@code c ? a : b} or {@code if(c; a; b)}. */
    record Choice(List<Branch> branches, @Nullable Expr otherwise, int start, int end) implements Expr {}

    /** A condition and what it selects. */
    record Branch(Expr condition, Expr value) {}

    /** An assignment to a name or to a part of what it holds, compound if it has an operator. */
    record Assign(Expr target, @Nullable Operator operator, int signStart, int signEnd, Expr value, int start, int end)
            implements Expr {}

    /** {@code target[key]}, {@code target[^key]}, or {@code target.field} with the field's name as a literal key. {@code target?.field} is optional. */
    record Index(Expr target, Position key, boolean isOptional, int start, int end) implements Expr {}

    /** {@code target[from..to]}. */
    record Slice(
            Expr target, @Nullable Position from, @Nullable Position to, int start, int end) implements Expr {}

    /** What stands in square brackets. */
    record Position(Expr value, boolean fromEnd) {}

    /** A call. */
    record Invoke(Name function, List<Expr> arguments, int start, int end) implements Expr {}

    /** An argument that is left empty, as in {@code f(a;; c)}. It takes no room, and stands before its separator. */
    record Omitted(int start, int end) implements Expr {}

    /** {@code (a; b) => body}, which stands only as an argument. */
    record Lambda(List<Name> parameters, Expr body, int start, int end) implements Expr {}

    /** <code>{ a; b }</code>. */
    record Block(List<Expr> statements, int start, int end) implements Expr {}

    /** {@code while (condition) body}. */
    record While(Expr condition, Expr body, int start, int end) implements Expr {}

    /** {@code for (variable in items) body}. */
    record For(Name variable, Expr items, Expr body, int start, int end) implements Expr {}

    /** {@code break}, or {@code continue} if it does not leave the loop. */
    record LoopJump(boolean leaves, int start, int end) implements Expr {}

    /** {@code return}, with or without a value. */
    record Return(@Nullable Expr value, int start, int end) implements Expr {}

    /**
     * A statement or an item with a syntax error, in a tree that was parsed for an editor. If it is foreign, it is
     * written as in another language, and its words need not be names.
     */
    record Invalid(int start, int end, boolean isForeign) implements Expr {
        /** Creates one that is not foreign. */
        public Invalid(int start, int end) {
            this(start, end, false);
        }
    }
}
