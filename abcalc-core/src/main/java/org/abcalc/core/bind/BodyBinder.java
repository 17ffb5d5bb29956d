package org.abcalc.core.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Null;
import org.jspecify.annotations.Nullable;

/** Binds the body of one function, or the top level of a text, in the order of the text. */
final class BodyBinder {
    final Binder binder;
    final Source source;
    final StackLevels levels = new StackLevels();
    private final Scope scope;

    /** How many loops, lambdas and lazy arguments are around the node that is being bound. */
    private int repeating;

    BodyBinder(Binder binder, Source source, Scope scope) {
        this.binder = binder;
        this.source = source;
        this.scope = scope;
    }

    Bound bind(Expr expr) {
        binder.countNode();
        binder.treeBytes += expr instanceof Expr.Literal ? Binder.BYTES_PER_LITERAL : Binder.BYTES_PER_NODE;
        int own = binder.isWatched ? 2 : 1;
        levels.descend(own);
        Bound bound = expression(expr);
        levels.ascend(own);
        return bound;
    }

    @Nullable
    Bound bindIfPresent(@Nullable Expr expr) {
        return expr == null ? null : bind(expr);
    }

    List<Bound> bindAll(List<Expr> exprs) {
        List<Bound> bound = Chunks.withRoomFor(exprs.size());
        for (Expr expr : exprs) {
            bound.add(bind(expr));
        }
        return bound;
    }

    /** Binds what may run any number of times in one evaluation, so many levels further down. */
    Bound bindRepeating(Expr expr, int levelsBetween) {
        repeating++;
        levels.descend(levelsBetween);
        Bound bound = bind(expr);
        levels.ascend(levelsBetween);
        repeating--;
        return bound;
    }

    private Bound expression(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return name(name, false);
        } else if (expr instanceof Expr.Literal literal) {
            return new Bound.Constant(literal.value(), literal);
        } else if (expr instanceof Expr.Chain chain) {
            return OperatorBinder.chain(chain, this);
        } else if (expr instanceof Expr.Group group) {
            return new Bound.Group(bind(group.inner()), group);
        } else if (expr instanceof Expr.Invoke call) {
            return CallBinder.call(call, this);
        } else if (expr instanceof Expr.Unary unary) {
            return OperatorBinder.unary(unary, this);
        } else if (expr instanceof Expr.Index index) {
            return new Bound.Index(bind(index.target()), bind(index.key().value()), index);
        } else if (expr instanceof Expr.Slice slice) {
            return new Bound.Slice(bind(slice.target()), end(slice.from()), end(slice.to()), slice);
        } else if (expr instanceof Expr.ListOf list) {
            return new Bound.ListOf(bindAll(list.items()), list);
        } else if (expr instanceof Expr.RecordOf record) {
            return new Bound.RecordOf(bindAll(record.values()), record);
        } else if (expr instanceof Expr.RelativeDate date) {
            return new Bound.Constant(date.value(), date);
        } else if (expr instanceof Expr.Omitted) {
            return new Bound.Constant(Null.VALUE, expr);
        } else if (expr instanceof Expr.Previous) {
            return binder.isLibrary ? new Bound.Constant(Null.VALUE, expr) : new Bound.Previous(expr);
        }
        return statement(expr);
    }

    private Bound statement(Expr expr) {
        binder.forbidden.note(expr, source);
        if (expr instanceof Expr.Assign assignment) {
            return assignment(assignment);
        } else if (expr instanceof Expr.Block block) {
            return new Bound.Block(bindAll(block.statements()), block);
        } else if (expr instanceof Expr.Choice choice) {
            return choice(choice);
        } else if (expr instanceof Expr.While loop) {
            return new Bound.While(
                    bindRepeating(loop.condition(), 0), bindRepeating(loop.body(), StackLevels.OF_LOOP), loop);
        } else if (expr instanceof Expr.For loop) {
            return forLoop(loop);
        } else if (expr instanceof Expr.LoopJump jump) {
            return new Bound.LoopJump(levels.level(), jump);
        } else if (expr instanceof Expr.Return exit) {
            return new Bound.Return(bindIfPresent(exit.value()), levels.level(), exit);
        } else if (expr instanceof Expr.Lambda lambda) {
            return lambda(lambda);
        }
        Expr.Invalid invalid = (Expr.Invalid) expr;
        return new Bound.Invalid(
                binder.unparsed == null ? List.of() : binder.unparsed.mentions(invalid, this), invalid);
    }

    private @Nullable Bound end(Expr.@Nullable Position position) {
        return position == null ? null : bind(position.value());
    }

    /** A name is a local if one is in scope, else a constant unless the host has such a variable, else a variable. */
    Bound name(Expr.Name name, boolean isAssigned) {
        Local local = scope.find(name.key());
        if (local != null) {
            return new Bound.LocalName(local, name);
        }
        Value constant = binder.context.vocabulary().constants().get(name.key());
        if (constant != null && isAssigned && !binder.memory.isParameter(name.key())) {
            Supplier<Failure> refusal =
                    () -> Misuse.constantAssigned(name.spelling()).at(source.span(name));
            return new Bound.Refused(refusal, new Bound.Constant(constant, name), name);
        }
        if (constant != null && !isAssigned && !binder.context.hostNames().has(name.key())) {
            binder.memory.leaveOpen(name.key(), name.spelling());
            return new Bound.Constant(constant, name);
        }
        HostNames host = binder.context.hostNames();
        if (host.isAmbiguous(name.key(), name.spelling())) {
            Supplier<Failure> refusal =
                    () -> host.ambiguity(name.key(), name.spelling()).at(source.span(name));
            return new Bound.Refused(refusal, variable(name.key(), name, isAssigned), name);
        }
        return variable(host.identity(name.key(), name.spelling()), name, isAssigned);
    }

    /** Tells whether a name is in scope, or has been used so far, as a variable of just this spelling. */
    boolean knowsVariable(Expr.Name name) {
        Local local = scope.find(name.key());
        return name.spelling()
                .equals(
                        local == null
                                ? binder.memory.spellingOf(name.key())
                                : local.name().spelling());
    }

    private Bound variable(String identity, Expr.Name name, boolean isAssigned) {
        Variable variable = binder.memory.variable(identity, source, name);
        variable.noteUse(isAssigned, repeating > 0 || !scope.isTopLevel());
        return new Bound.VariableName(variable, levels.level(), name);
    }

    private Bound assignment(Expr.Assign assignment) {
        Deque<Expr.Index> steps = new ArrayDeque<>(0);
        Expr root = assignment.target();
        while (root instanceof Expr.Index index) {
            steps.push(index);
            root = index.target();
        }
        Bound name = name((Expr.Name) root, true);
        levels.descend(StackLevels.OF_ASSIGNMENT);
        List<Bound.Key> path = steps.isEmpty() ? List.of() : new ArrayList<>();
        for (Expr.Index step : steps) {
            path.add(new Bound.Key(bind(step.key().value()), step));
        }
        Bound value = bind(assignment.value());
        levels.ascend(StackLevels.OF_ASSIGNMENT);
        return new Bound.Assign(
                name, path, OperatorBinder.compound(assignment.operator(), value, binder.context), value, assignment);
    }

    private Bound choice(Expr.Choice choice) {
        List<Bound.Branch> branches = Chunks.withRoomFor(choice.branches().size());
        for (Expr.Branch branch : choice.branches()) {
            branches.add(new Bound.Branch(bind(branch.condition()), bind(branch.value())));
        }
        return new Bound.Choice(branches, bindIfPresent(choice.otherwise()), choice);
    }

    private Bound forLoop(Expr.For loop) {
        Bound items = bind(loop.items());
        Local variable = scope.declare(loop.variable(), scope.reserve());
        Bound body = bindRepeating(loop.body(), StackLevels.OF_LOOP);
        scope.release(variable);
        return new Bound.For(variable, items, body, loop);
    }

    Bound lambda(Expr.Lambda lambda) {
        List<Local> parameters = new ArrayList<>(lambda.parameters().size());
        for (Expr.Name name : lambda.parameters()) {
            parameters.add(scope.declare(name, scope.reserve()));
        }
        Bound body = bindRepeating(lambda.body(), StackLevels.OF_LAMBDA);
        for (int i = parameters.size() - 1; i >= 0; i--) {
            scope.release(parameters.get(i));
        }
        return new Bound.Lambda(parameters, body, lambda);
    }
}
