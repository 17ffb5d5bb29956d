package org.abcalc.core.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A node of the bound tree: a piece of syntax with its meaning settled. What binding adds nothing to, such as a place or
 * a record's field names, is read from {@link #syntax()}. A {@code level} counts the {@link StackLevels} from the start
 * of the function or text down to the node.
 */
public sealed interface Bound {
    /** Returns what it was bound from. */
    Expr syntax();

    /** Returns what stands in the brackets around a node, or the node if there are none. */
    static Bound ungrouped(Bound bound) {
        Bound bare = bound;
        while (bare instanceof Group group) {
            bare = group.inner();
        }
        return bare;
    }

    /** Tells whether this is an argument that is left empty. */
    default boolean isOmitted() {
        return syntax() instanceof Expr.Omitted;
    }

    /** Returns the nodes right below this one, in the order of the text. A call's do not include the function's body. */
    default List<Bound> parts() {
        if (this instanceof Infix chain) {
            return chain.operands();
        } else if (this instanceof Call call) {
            return call.values();
        } else if (this instanceof Block block) {
            return block.statements();
        } else if (this instanceof ListOf list) {
            return list.items();
        } else if (this instanceof RecordOf record) {
            return record.values();
        }
        List<@Nullable Bound> parts = new ArrayList<>();
        if (this instanceof Group group) {
            parts.add(group.inner());
        } else if (this instanceof Unary unary) {
            parts.add(unary.operand());
        } else if (this instanceof Index index) {
            Collections.addAll(parts, index.target(), index.key());
        } else if (this instanceof Slice slice) {
            Collections.addAll(parts, slice.target(), slice.from(), slice.to());
        } else if (this instanceof Choice choice) {
            choice.branches().forEach(branch -> Collections.addAll(parts, branch.condition(), branch.value()));
            parts.add(choice.otherwise());
        } else if (this instanceof Assign assignment) {
            parts.add(assignment.name());
            assignment.path().forEach(key -> parts.add(key.value()));
            parts.add(assignment.value());
        } else if (this instanceof Lambda lambda) {
            parts.add(lambda.body());
        } else if (this instanceof While loop) {
            Collections.addAll(parts, loop.condition(), loop.body());
        } else if (this instanceof For loop) {
            Collections.addAll(parts, loop.items(), loop.body());
        } else if (this instanceof Return exit) {
            parts.add(exit.value());
        }
        return parts.stream().filter(Objects::nonNull).toList();
    }

    /** Operands with operators of one level between them. */
    sealed interface Infix extends Bound {
        /** Returns two operands or more. */
        List<Bound> operands();

        @Override
        Expr.Chain syntax();
    }

    /** A call of any function. */
    sealed interface Call extends Bound {
        /** Returns the arguments. */
        List<Bound> values();

        @Override
        Expr.Invoke syntax();
    }

    /** A literal, a relative date as it was read, a named constant, or the null in the place of an empty argument. */
    record Constant(Value value, Expr syntax) implements Bound {}

    /** A parameter of a function or a lambda, or the variable of a loop. */
    record LocalName(Local local, Expr.Name syntax) implements Bound {}

    /** A variable of the text or of the host. */
    record VariableName(Variable variable, int level, Expr.Name syntax) implements Bound {}

    /** A name that keeps the text from compiling, with the likeliest meaning for a checker to go on with. */
    record Refused(Supplier<Failure> refusal, Bound meant, Expr.Name syntax) implements Bound {}

    /** {@code @}. */
    record Previous(Expr syntax) implements Bound {}

    /** {@code (inner)}. */
    record Group(Bound inner, Expr.Group syntax) implements Bound {}

    /** {@code (a; b)}. */
    record ListOf(List<Bound> items, Expr.ListOf syntax) implements Bound {}

    /** <code>{name: value; …}</code>. */
    record RecordOf(List<Bound> values, Expr.RecordOf syntax) implements Bound {}

    /** A prefix or postfix operator. In {@code -(a > b)} it counts a test as 1 or 0. */
    record Unary(Bound operand, boolean countsTest, Expr.Unary syntax) implements Bound {}

    /** Operators that evaluate both sides, applied from left to right. There is a link between each two operands. */
    record Chain(List<Bound> operands, List<Link> links, Expr.Chain syntax) implements Infix {}

    /**
     * What one operator of a chain means. A test is a comparison in brackets, or a call that gives a boolean.
     *
     * @param operator the operator, which is {@link Operator#JOIN} for a {@code +} that can only join text
     * @param countsLeft whether the left operand is a test that counts as 1 or 0
     * @param countsRight the same for the right operand
     * @param comparedTruth where a test is compared with a written 1 or 0, the truth that this number stands for
     */
    record Link(
            Operator operator,
            boolean countsLeft,
            boolean countsRight,
            @Nullable Boolean comparedTruth) {}

    /** Operands with {@code and} between them all, or {@code or}. The first that decides leaves the rest unevaluated. */
    record Logic(Operator operator, List<Bound> operands, Expr.Chain syntax) implements Infix {}

    /** Operands with {@code ??} between them. */
    record FirstPresent(List<Bound> operands, Expr.Chain syntax) implements Infix {}

    /** Three operands or more with {@code &} between them. All are joined if any is text. */
    record Ampersands(List<Bound> operands, Expr.Chain syntax) implements Infix {}

    /** {@code if … else if … else}, {@code c ? a : b} or {@code if(c; a; b)}. */
    record Choice(List<Branch> branches, @Nullable Bound otherwise, Expr.Choice syntax) implements Bound {}

    /** A condition and what it selects. */
    record Branch(Bound condition, Bound value) {}

    /**
     * An assignment to a name or, along a path, to a part of what it holds. Each key is evaluated once, also where the
     * assignment is compound, and so has a link.
     */
    record Assign(Bound name, List<Key> path, @Nullable Link link, Bound value, Expr.Assign syntax) implements Bound {}

    /** One step from a variable to the part that is assigned. */
    record Key(Bound value, Expr.Index syntax) {}

    /** {@code target[key]} or {@code target.field}. */
    record Index(Bound target, Bound key, Expr.Index syntax) implements Bound {}

    /** {@code target[from..to]}. */
    record Slice(
            Bound target, @Nullable Bound from, @Nullable Bound to, Expr.Slice syntax) implements Bound {}

    /** A call of a function that is written in Java. It has a refusal if the arguments do not suit the function. */
    record PackCall(
            PackFunction function,
            List<Argument> arguments,
            @Nullable Supplier<Failure> refusal,
            Expr.Invoke syntax) implements Call {
        @Override
        public List<Bound> values() {
            return arguments.stream().map(Argument::value).toList();
        }
    }

    /** An argument of a Java function, and the most levels that evaluating it takes. */
    record Argument(Bound value, int height) {}

    /** A call of a {@code fn}. A library's memory starts empty if the call comes from outside that library. */
    record FnCall(
            BoundFunction function,
            List<Bound> values,
            boolean entersLibrary,
            int level,
            @Nullable Supplier<Failure> refusal,
            Expr.Invoke syntax)
            implements Call {}

    /** A call of a function that does not exist. It has no refusal if the function's declaration is broken. */
    record UnknownCall(List<Bound> values, @Nullable Supplier<Failure> refusal, Expr.Invoke syntax) implements Call {}

    /** {@code (a; b) => body}. The parameters have slots in a row. */
    record Lambda(List<Local> parameters, Bound body, Expr.Lambda syntax) implements Bound {}

    /** <code>{ a; b }</code>, or the statements of a text. */
    record Block(List<Bound> statements, Expr.Block syntax) implements Bound {}

    /** {@code while (condition) body}. */
    record While(Bound condition, Bound body, Expr.While syntax) implements Bound {}

    /** {@code for (variable in items) body}. */
    record For(Local variable, Bound items, Bound body, Expr.For syntax) implements Bound {}

    /** {@code break} or {@code continue}. */
    record LoopJump(int level, Expr.LoopJump syntax) implements Bound {}

    /** {@code return}, with or without a value. */
    record Return(@Nullable Bound value, int level, Expr.Return syntax) implements Bound {}

    /** What could not be parsed, in a text that was parsed for an editor. */
    record Invalid(List<Mention> mentions, Expr.Invalid syntax) implements Bound {}

    /** A name in what could not be parsed: one that is read or assigned, or the call of an unknown function. */
    record Mention(Bound name, boolean isAssigned) {}
}
