package org.abcalc.core.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
    final CallShapes calls;

    /** Where the paths are noted, if they are wanted. */
    @Nullable
    ReadPaths readPaths;

    private final KindAnalysis analysis;
    private final VariableShapes variables;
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
        this.variables = new VariableShapes(analysis, rules);
        this.fields = new FieldReads(analysis, rules);
        this.calls = new CallShapes(analysis, this);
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
    int leave(int outer, Expr expr, int kinds, KindWalker at) {
        if (!isOn()) {
            return kinds;
        }
        Shape shape = shapeOf(expr, kinds, at);
        int fitting = kinds;
        if (expr instanceof Expr.Index || expr instanceof Expr.Invoke) {
            fitting = shape.narrow(kinds);
        }
        decided = null;
        operands().clear();
        stack.add(shape.withPlain((shape.plainKinds | ~shape.kinds) & fitting));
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

    void decide(Shape shape) {
        decided = shape;
    }

    private Shape shapeOf(Expr expr, int kinds, KindWalker at) {
        List<Shape> operands = operands();
        if (decided != null && (expr instanceof Expr.Invoke || expr instanceof Expr.Assign)) {
            return decided;
        }
        if (decided != null && expr instanceof Expr.Name) {
            return fields.readable(decided, expr, at);
        }
        if (decided != null) {
            rules.readWhole(decided);
        }
        if (expr instanceof Expr.Index index) {
            return fields.read(index, operands.get(0), operands.get(1), at);
        }
        if (expr instanceof Expr.Slice slice) {
            operands.subList(1, operands.size()).forEach(rules::readWhole);
            rules.part(operands.get(0), offset(slice, at));
            return operands.get(0);
        }
        if (expr instanceof Expr.ListOf) {
            return rules.listOf(anyOf(operands));
        }
        if (expr instanceof Expr.RecordOf record) {
            return rules.recordOf(record.names(), operands);
        }
        if (expr instanceof Expr.Chain chain) {
            return chain(chain, operands, kinds);
        }
        return statement(expr, operands, kinds);
    }

    private Shape statement(Expr expr, List<Shape> operands, int kinds) {
        if (expr instanceof Expr.Group || expr instanceof Expr.Block || expr instanceof Expr.For) {
            return operands.isEmpty() ? Shape.NULL : latest();
        }
        if (expr instanceof Expr.While) {
            rules.readWhole(operands.get(0));
            return latest();
        }
        if (expr instanceof Expr.Choice) {
            return byPairs(operands);
        }
        if (expr instanceof Expr.Return) {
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

    /** Returns where in the checked text an expression stands. */
    static int offset(Expr expr, KindWalker at) {
        WalkedBody.Outsider outsider = at.body.outsider();
        return outsider == null ? expr.start() : outsider.call().offset();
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
    Shape items(Expr list, KindWalker at) {
        return isOn() ? rules.part(latest(), offset(list, at)) : Shape.ANY;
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

    void bind(VariableFacts cell, Shape shape, int kinds) {
        if (isOn()) {
            variables.bind(cell, shape.withPlain(shape.plainKinds & kinds));
        }
    }

    /** Follows the read of a name, as far as the text itself has given it a value. */
    void read(VariableFacts cell, boolean isUnknown, KindWalker at) {
        if (isOn()) {
            decided = variables.read(cell, isUnknown, at.body);
        }
    }

    /** Adds what the host may supply to the name that was just read. */
    void readHost(String identity, Expr.Name name, KindWalker at) {
        if (decided == null) {
            return;
        }
        Shape supplied = analysis.host.shapeOf(identity);
        if (readPaths != null && at.body.mayRun() && analysis.paths.isReachable) {
            supplied = Shape.of(new Shape.Hosted(readPaths.variable(identity, name.spelling(), offset(name, at))));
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
    void assignPart(Expr.Assign assignment, KindWalker at) {
        if (!isOn()) {
            return;
        }
        Deque<Expr.Index> steps = new ArrayDeque<>();
        for (Expr target = assignment.target(); target instanceof Expr.Index index; target = index.target()) {
            steps.push(index);
        }
        List<Shape> operands = operands();
        Shape value = operands.get(steps.size());
        Operator operator = assignment.operator();
        Shape part = latest();
        int step = 0;
        for (Expr.Index index : steps) {
            Shape key = operands.get(step++);
            // The last name may be that of a new field.
            if (step < steps.size() || operator != null || text(index.key().value()) == null) {
                part = fields.read(index, part, key, at);
            }
        }
        if (operator != null) {
            rules.readWhole(part);
            rules.readWhole(value);
            KindRules.Outcome outcome = analysis.rules.binary(operator, part.narrow(KindSet.ANY), value.kinds);
            value = Shape.of(at.checked(outcome, assignment.signStart(), assignment.signEnd()));
        }
        decided = value;
        while (!steps.isEmpty()) {
            value = rules.assigned(text(steps.removeLast().key().value()), value);
        }
        stored = rules.join(latest(), value);
    }

    /** Puts what was prepared into a variable. One that is not followed may hand it to any reader. */
    void write(VariableFacts cell, boolean isFollowed, boolean replaces) {
        Shape shape = stored == null ? Shape.ANY : stored;
        stored = null;
        if (isOn() && isFollowed) {
            variables.write(cell, shape, replaces);
        } else {
            rules.readWhole(shape);
        }
    }
}
