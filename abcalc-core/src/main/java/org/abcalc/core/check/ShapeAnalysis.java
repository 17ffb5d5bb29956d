package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.check.shape.KindRules;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.ReadPaths;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.check.shape.ShapeRules;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/**
 * Goes along with {@link KindWalker}, and finds the {@link Shape} of each expression from those of its operands. It
 * serves a check against a schema, and finding the paths that a text reads; for any other walk it does nothing.
 *
 * <p>Each walked expression leaves its shape on a stack, where the expression around it finds it. An expression that
 * has no rule here may read all of its operands, and gives a value whose inside is not known.
 */
final class ShapeAnalysis {
    final ShapeRules rules = new ShapeRules();
    final FieldReads fields;

    /** Where the paths are noted, if they are wanted. */
    @Nullable
    ReadPaths readPaths;

    private final KindAnalysis analysis;
    private final IdentityHashMap<Expr.Invoke, GrowingShape> folds = new IdentityHashMap<>();
    private final List<Shape> stack = new ArrayList<>();

    /** Where on the stack the operands of the innermost expression begin. */
    private int base;

    /** The shape that the walk has found for the name, call or assignment that it is about to leave. */
    private @Nullable Shape decided;

    /** What the assignment under way is about to put into its variable. */
    private @Nullable Shape stored;

    /** What {@code return} gives in the innermost function, lambda or text. */
    private Shape returned = Shape.NONE;

    /** The shape of the text's result. */
    Shape result = Shape.ANY;

    ShapeAnalysis(KindAnalysis analysis) {
        this.analysis = analysis;

        this.fields = new FieldReads(analysis, rules);
    }

    boolean isOn() {
        return readPaths != null || analysis.host.hasSchema();
    }

    /** Starts an expression, and returns what {@link #leave} needs. */
    int enter() {
        int outer = base;
        base = stack.size();
        return outer;
    }

    /** Ends an expression for which the walk found these kinds, and returns those that fit its shape. */
    int leave(int outer, Bound node, int kinds, WalkedBody at) {
        if (!isOn()) {
            return kinds;
        }
        Shape shape = shapeOf(node, kinds, at);
        int fitting = kinds;
        if (node instanceof Bound.Index || node instanceof Bound.Call) {
            fitting = shape.narrow(kinds);
        }
        decided = null;
        operands().clear();
        stack.add(shape.fittedTo(fitting));
        base = outer;
        return fitting;
    }

    /** Returns the shapes of the innermost expression's operands so far, in the order of the walk. */
    List<Shape> operands() {
        return stack.subList(base, stack.size());
    }

    /** Returns the shape of what was walked last. */
    Shape latest() {
        return isOn() ? stack.get(stack.size() - 1) : Shape.ANY;
    }

    /** Sets the shape of the call that is being walked. */
    void decide(Shape shape) {
        decided = shape;
    }

    /** Returns the shape of what the lambda of a fold gives. */
    GrowingShape folded(Expr.Invoke call) {
        return folds.computeIfAbsent(call, unused -> new GrowingShape(analysis));
    }

    private Shape shapeOf(Bound node, int kinds, WalkedBody at) {
        List<Shape> operands = operands();
        if (decided != null && (node instanceof Bound.Call || node instanceof Bound.Assign)) {
            return decided;
        }
        if (decided != null && node.syntax() instanceof Expr.Name name) {
            return fields.readable(decided, name, at);
        }
        if (decided != null) {
            rules.readWhole(decided);
        }
        if (node instanceof Bound.Index index) {
            return fields.read(index.syntax(), operands.get(0), operands.get(1), at);
        }
        if (node instanceof Bound.Slice slice) {
            operands.subList(1, operands.size()).forEach(rules::readWhole);
            rules.part(operands.get(0), at.offset(slice.syntax()));
            // A slice of an enum's name is any string.
            return operands.get(0).or(operands.get(0).kinds & KindSet.STRING);
        }
        if (node instanceof Bound.ListOf) {
            return rules.listOf(anyOf(operands));
        }
        if (node instanceof Bound.RecordOf record) {
            return rules.recordOf(record.syntax().names(), operands);
        }
        if (node instanceof Bound.Infix chain) {
            return chain(chain.syntax(), operands, kinds);
        }
        return statement(node, operands, kinds);
    }

    private Shape statement(Bound node, List<Shape> operands, int kinds) {
        if (node instanceof Bound.Group || node instanceof Bound.Block || node instanceof Bound.For) {
            return operands.isEmpty() ? Shape.NULL : latest();
        }
        if (node instanceof Bound.While) {
            rules.readWhole(operands.get(0));
            return latest();
        }
        if (node instanceof Bound.Choice) {
            return byPairs(operands);
        }
        if (node instanceof Bound.Return) {
            returned = rules.join(returned, operands.isEmpty() ? Shape.NULL : latest());
            return Shape.NONE;
        }
        return consumed(kinds);
    }

    private Shape chain(Expr.Chain chain, List<Shape> operands, int kinds) {
        Expr.Link link = chain.links().get(0);
        Operator operator = link.operator();
        if (operator == Operator.COALESCE) {
            return anyOf(operands);
        }
        if (chain.links().size() == 1) {
            if (operator.level() == Operator.EQUAL.level() && (isNull(chain.first()) || isNull(link.operand()))) {
                return Shape.of(kinds);
            }
            String name = text(chain.first());
            if (name != null && (operator == Operator.IN || operator == Operator.NOT_IN)) {
                fields.noteTested(name);
            }
        }
        return consumed(kinds);
    }

    private static boolean isNull(Expr expr) {
        return Expr.ungrouped(expr) instanceof Expr.Literal literal
                && literal.value().isNull();
    }

    /** Returns the text that an expression is a literal of. */
    static @Nullable String text(Expr expr) {
        return Expr.ungrouped(expr) instanceof Expr.Literal literal && Kinds.isText(literal.value())
                ? literal.value().asString()
                : null;
    }

    /** Notes that all operands may be read whole, and returns a shape that has only kinds. */
    Shape consumed(int kinds) {
        operands().forEach(rules::readWhole);
        return Shape.of(kinds);
    }

    Shape anyOf(List<Shape> shapes) {
        Shape any = Shape.NONE;
        for (Shape shape : shapes) {
            any = rules.join(any, shape);
        }
        return any;
    }

    /** Returns the outcome of conditions that each come before their value, and perhaps a last value alone. */
    Shape byPairs(List<Shape> shapes) {
        Shape any = Shape.NONE;
        for (int i = 0; i < shapes.size(); i++) {
            if (i % 2 == 0 && i + 1 < shapes.size()) {
                rules.readWhole(shapes.get(i));
            } else {
                any = rules.join(any, shapes.get(i));
            }
        }
        return any;
    }

    /** Returns the shape of the items that a loop finds in what was walked last. */
    Shape items(Expr list, WalkedBody at) {
        return isOn() ? rules.part(latest(), at.offset(list)) : Shape.ANY;
    }

    /** Starts a function, a lambda or the text, and returns what {@link #leaveRoutine} needs. */
    Shape enterRoutine() {
        Shape outer = returned;
        returned = Shape.NONE;
        return outer;
    }

    /** Adds what was returned early to the shape of the body, which was walked last. */
    void leaveRoutine(Shape outer) {
        if (isOn()) {
            stack.set(stack.size() - 1, rules.join(latest(), returned));
        }
        returned = outer;
    }

    /** Ends a pass. The text's result goes to the host, and that of a call that was not followed may go anywhere. */
    void endPass() {
        result = stack.isEmpty() ? Shape.ANY : stack.get(0);
        stack.forEach(rules::readWhole);
        stack.clear();
    }

    void bind(VariableFacts facts, Shape shape, int kinds) {
        if (isOn()) {
            facts.shape = shape.limitedTo(kinds);
            remember(facts, facts.shape);
        }
    }

    /** Follows the read of a name, as far as the text itself has given it a value. */
    void read(VariableFacts facts, boolean isUnknown, WalkedBody at) {
        if (!isOn()) {
            return;
        }
        boolean isInLoop = analysis.flow.loops > 0;
        if (isUnknown || (isInLoop && analysis.assumesWorst && facts.isAssigned)) {
            // It may hold anything that it ever held.
            if (at.mayRun() && facts.history != null) {
                facts.history.forEach(rules::readWhole);
                facts.history = null;
            }
            decided = Shape.ANY;
        } else {
            decided = isInLoop && facts.shapeInLoops != null
                    ? rules.join(facts.shape, facts.shapeInLoops.get())
                    : facts.shape;
        }
    }

    /** Adds what the host may supply to the name that was just read. */
    void readHost(String identity, Expr.Name name, WalkedBody at) {
        if (decided == null) {
            return;
        }
        Shape supplied = analysis.host.shapeOf(identity);
        if (readPaths != null && at.mayRun() && analysis.flow.isReachable) {
            supplied = readPaths.variable(identity, name.spelling(), at.offset(name));
        }
        decided = rules.join(decided, supplied);
    }

    /** Prepares an assignment to a name, whose value was walked last. */
    void assign(Expr.Assign assignment, int kinds) {
        if (isOn()) {
            stored = assignment.operator() == null ? latest() : consumed(kinds);
            decided = stored;
        }
    }

    /** Prepares an assignment to a part. The walk has been through its keys, its value and its variable. */
    void assignPart(Bound.Assign assignment, WalkedBody at) {
        if (!isOn()) {
            return;
        }
        List<Bound.Key> steps = assignment.path();
        Expr.Assign syntax = assignment.syntax();
        List<Shape> operands = operands();
        Shape value = operands.get(steps.size());
        Operator operator = syntax.operator();
        Shape part = latest();
        for (int i = 0; i < steps.size(); i++) {
            Expr.Index index = steps.get(i).syntax();
            // The last name may be that of a new field.
            if (i < steps.size() - 1 || operator != null || text(index.key().value()) == null) {
                part = fields.read(index, part, operands.get(i), at);
            }
        }
        if (operator != null) {
            rules.readWhole(part);
            rules.readWhole(value);
            int operand = OperatorWalker.counted(
                    value.kinds, assignment.link() != null && assignment.link().countsRight());
            KindRules.Outcome outcome = analysis.rules.binary(operator, part.narrow(KindSet.ANY), operand);
            value = Shape.of(at.checked(outcome, syntax.signStart(), syntax.signEnd()));
        }
        decided = value;
        for (int i = steps.size() - 1; i >= 0; i--) {
            value = rules.assigned(text(steps.get(i).value().syntax()), value);
        }
        stored = rules.join(latest(), value);
    }

    /** Puts what was prepared into a variable. One that is not followed may hand it to any reader. */
    void write(VariableFacts facts, boolean isFollowed, boolean replaces) {
        Shape shape = stored == null ? Shape.ANY : stored;
        stored = null;
        if (!isOn() || !isFollowed) {
            rules.readWhole(shape);
            return;
        }
        remember(facts, shape);
        facts.shape = replaces ? shape : rules.join(facts.shape, shape);
        if (analysis.flow.loops > 0) {
            facts.shapeInLoops = facts.shapeInLoops == null ? new GrowingShape(analysis) : facts.shapeInLoops;
            facts.shapeInLoops.add(shape);
        }
    }

    private void remember(VariableFacts facts, Shape shape) {
        if (facts.history == null) {
            rules.readWhole(shape);
        } else if (readPaths != null && !shape.isReadWhole()) {
            facts.history.add(shape);
        }
    }
}
