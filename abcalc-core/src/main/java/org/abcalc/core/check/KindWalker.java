package org.abcalc.core.check;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/** Walks one body in the order of evaluation, and finds the {@link KindSet} of each expression. */
final class KindWalker {
    final WalkedBody body;
    final LocalScope locals = new LocalScope();

    private final KindAnalysis analysis;
    private final Reachability paths;
    private final KindRules rules;
    private final TrapWarnings traps;
    private final DateDifferences differences;
    private final NumericTexts numericTexts;

    KindWalker(KindAnalysis analysis, WalkedBody body) {
        this.analysis = analysis;
        this.body = body;
        this.paths = analysis.paths;
        this.rules = analysis.rules;
        this.traps = new TrapWarnings(this, analysis);
        this.differences = new DateDifferences(this);
        this.numericTexts = new NumericTexts(this, analysis);
    }

    /** Walks the body of a function, a lambda or a text. */
    int routine(Expr expr) {
        boolean wasReachable = paths.isReachable;
        Reachability.Routine outer = paths.enter();
        Shape returnedOutside = analysis.shapes.enterRoutine();
        int kinds = paths.leave(outer, walk(expr));
        analysis.shapes.leaveRoutine(returnedOutside);
        paths.isReachable = wasReachable;
        return kinds;
    }

    int walk(Expr expr) {
        analysis.step();
        analysis.depth++;
        int outer = analysis.shapes.enter();
        int kinds = analysis.shapes.leave(outer, expr, dispatch(expr), this);
        analysis.depth--;
        return kinds;
    }

    private int dispatch(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return KindSet.of(literal.value().kind());
        }
        if (expr instanceof Expr.Name name) {
            return analysis.variables.read(name, this);
        }
        if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        }
        if (expr instanceof Expr.Group group) {
            return walk(group.inner());
        }
        if (expr instanceof Expr.Invoke call) {
            numericTexts.call(call);
            return analysis.functions.call(call, this);
        }
        if (expr instanceof Expr.Unary unary) {
            int operand = unary.operator() == UnaryOperator.NEGATE
                    ? operand(unary.operand(), Operator.SUBTRACT)
                    : walk(unary.operand());
            return checked(rules.unary(unary.operator(), operand), unary.start(), unary.end());
        }
        if (expr instanceof Expr.Assign assignment) {
            return assignment(assignment);
        }
        if (expr instanceof Expr.RelativeDate date) {
            traps.relativeDate(date);
            return KindSet.of(date.value().kind());
        }
        return collection(expr);
    }

    private int collection(Expr expr) {
        if (expr instanceof Expr.Index index) {
            int target = walk(index.target());
            Expr key = index.key().value();
            return checked(rules.index(target, walk(key), index.key().fromEnd()), key.start(), key.end());
        }
        if (expr instanceof Expr.Slice slice) {
            int target = walk(slice.target());
            int from = end(slice.from());
            int to = end(slice.to());
            // One end that is null makes the slice null, whatever the other is.
            int kinds = checked(rules.slice(target, from | (to & KindSet.NULL)), slice.start(), slice.end());
            return kinds | checked(rules.slice(target, to | (from & KindSet.NULL)), slice.start(), slice.end());
        }
        if (expr instanceof Expr.ListOf list) {
            list.items().forEach(this::walk);
            return KindSet.LIST;
        }
        if (expr instanceof Expr.RecordOf record) {
            record.values().forEach(this::walk);
            return KindSet.RECORD;
        }
        return statement(expr);
    }

    private int end(Expr.@Nullable Position position) {
        return position == null ? KindSet.NUMBER : walk(position.value());
    }

    private int statement(Expr expr) {
        if (expr instanceof Expr.Block block) {
            int kinds = KindSet.NULL;
            for (Expr statement : block.statements()) {
                kinds = walk(statement);
            }
            traps.block(block);
            DroppedValues.check(block, this, analysis);
            return kinds;
        }
        if (expr instanceof Expr.Choice choice) {
            return choice(choice);
        }
        if (expr instanceof Expr.While loop) {
            paths.loops++;
            condition(loop.condition());
            paths.loops--;
            return loopBody(loop.body());
        }
        if (expr instanceof Expr.For loop) {
            Expr items = loop.items();
            int itemKinds = checked(rules.items(walk(items)), items.start(), items.end());
            analysis.variables.bind(loop.variable(), itemKinds, analysis.shapes.items(items, this), this);
            int kinds = loopBody(loop.body());
            locals.release(1);
            return kinds;
        }
        if (expr instanceof Expr.Return exit) {
            Expr value = exit.value();
            paths.returns(value == null ? KindSet.NULL : walk(value));
            return KindSet.NONE;
        }
        if (expr instanceof Expr.LoopJump) {
            paths.isReachable = false;
            return KindSet.NONE;
        }
        if (expr instanceof Expr.Invalid invalid && analysis.broken != null) {
            analysis.broken.walk(invalid, this, analysis);
        }
        return KindSet.ANY;
    }

    private int loopBody(Expr expr) {
        traps.loopBody(expr);
        Reachability.Fork fork = paths.fork();
        paths.loops++;
        int kinds = walk(expr);
        paths.loops--;
        paths.rejoin(fork);
        return kinds | KindSet.NULL;
    }

    private int choice(Expr.Choice choice) {
        List<Expr.Branch> branches = choice.branches();
        condition(branches.get(0).condition());
        Reachability.Fork whole = paths.fork();
        int kinds = KindSet.NONE;
        List<VariableFacts> setByAll = null;
        for (int i = 0; i <= branches.size(); i++) {
            if (i > 0 && i < branches.size()) {
                condition(branches.get(i).condition());
            }
            Expr value = i < branches.size() ? branches.get(i).value() : choice.otherwise();
            Reachability.Fork branch = paths.fork();
            int found = value == null ? KindSet.NULL : walk(value);
            if (paths.isReachable) {
                kinds |= found;
                setByAll = paths.common(setByAll, branch);
            }
            paths.rejoin(branch);
        }
        paths.rejoin(whole);
        if (setByAll == null) {
            paths.isReachable = false;
        } else {
            setByAll.forEach(paths::markSet);
        }
        return kinds;
    }

    /** Walks a condition, and returns the kinds of its truth. */
    private int condition(Expr expr) {
        int kinds = walk(expr);
        checked(rules.condition(kinds), expr.start(), expr.end());
        return KindSet.BOOLEAN | (kinds & KindSet.NULL);
    }

    private int chain(Expr.Chain chain) {
        traps.chain(chain);
        Operator first = chain.links().get(0).operator();
        if (first.level() <= Operator.AND.level()) {
            return logic(chain, first != Operator.XOR);
        }
        if (first == Operator.COALESCE) {
            return firstPresent(chain);
        }
        return chain.isAllAmpersands() ? ampersands(chain) : pairs(chain);
    }

    private int pairs(Expr.Chain chain) {
        int left = operand(chain.first(), chain.links().get(0).operator());
        for (int i = 0; i < chain.links().size(); i++) {
            Expr.Link link = chain.links().get(i);
            int right = operand(link.operand(), link.operator());
            if (i > 0 || !TrapWarnings.isOne(chain.first())) {
                traps.sum(link.operator(), left, link.operand(), right);
            }
            traps.product(chain, i, left, right);
            differences.link(chain, i, left, right);
            numericTexts.link(chain, i, left, right);
            if (i == 0 && link.comparedTruth() != null && isTest(chain.first())) {
                mismatch(body.source().span(link.signStart(), link.signEnd()), false, Kinds::testComparedWithNumber);
                left = KindSet.BOOLEAN;
                continue;
            }
            left = checked(rules.binary(link.operator(), left, right), link.signStart(), link.signEnd());
        }
        return left;
    }

    private int operand(Expr expr, Operator operator) {
        int kinds = walk(expr);
        boolean isCounted = operator.countsTests() && KindSet.has(kinds, KindSet.BOOLEAN) && isTest(expr);
        return isCounted ? KindSet.NUMBER | (kinds & KindSet.NULL) : kinds;
    }

    private boolean isTest(Expr expr) {
        return (expr instanceof Expr.Group group && group.holdsComparison())
                || (Expr.ungrouped(expr) instanceof Expr.Invoke call
                        && analysis.functions.isTest(call.function().key(), this));
    }

    private int firstPresent(Expr.Chain chain) {
        int kinds = walk(chain.first());
        Reachability.Fork fork = paths.fork();
        for (Expr.Link link : chain.links()) {
            kinds = (kinds & ~KindSet.NULL) | walk(link.operand());
        }
        paths.rejoin(fork);
        return kinds;
    }

    /** Text in any operand decides for all, so each is taken as if that text stood before it. */
    private int ampersands(Expr.Chain chain) {
        int[] operands = chain.operands().stream().mapToInt(this::walk).toArray();
        int text = KindSet.STRING | KindSet.CHAR;
        int all = Arrays.stream(operands).reduce(KindSet.NONE, (a, b) -> a | b);
        boolean isText = Arrays.stream(operands)
                .anyMatch(kinds -> KindSet.has(kinds, text) && (kinds & ~(text | KindSet.NULL)) == 0);
        if (!isText && KindSet.has(all, text)) {
            return KindSet.STRING | KindSet.NUMBER | (all & (KindSet.BOOLEAN | KindSet.NULL));
        }
        if (!isText
                && KindSet.has(all, KindSet.NULL)
                && analysis.environment.settings().nullsAsBlanks()) {
            return KindSet.STRING | KindSet.NUMBER | (all & KindSet.BOOLEAN);
        }
        int kinds = isText ? KindSet.STRING | (all & KindSet.NULL) : operands[0];
        for (int i = isText ? 0 : 1; i < operands.length; i++) {
            Expr.Link link = chain.links().get(Math.max(0, i - 1));
            kinds = checked(rules.binary(Operator.AMPERSAND, kinds, operands[i]), link.signStart(), link.signEnd());
        }
        return kinds;
    }

    private int logic(Expr.Chain chain, boolean stopsEarly) {
        int kinds = condition(chain.first());
        Reachability.Fork fork = stopsEarly ? paths.fork() : null;
        for (Expr.Link link : chain.links()) {
            kinds |= condition(link.operand());
        }
        if (fork != null) {
            paths.rejoin(fork);
        }
        return kinds;
    }

    private int assignment(Expr.Assign assignment) {
        traps.assignment(assignment);
        if (!(assignment.target() instanceof Expr.Name name)) {
            return partAssignment(assignment);
        }
        Operator operator = assignment.operator();
        int old = operator == null ? KindSet.NONE : walk(name);
        int kinds = walk(assignment.value());
        if (operator != null) {
            traps.sum(operator, old, assignment.value(), kinds);
            kinds = checked(rules.binary(operator, old, kinds), assignment.signStart(), assignment.signEnd());
        }
        differences.assignment(name, assignment);
        analysis.shapes.assign(assignment, kinds);
        analysis.variables.write(name, kinds, operator == null, this);
        return kinds;
    }

    private int partAssignment(Expr.Assign assignment) {
        Deque<Expr.Position> path = new ArrayDeque<>();
        Expr root = assignment.target();
        while (root instanceof Expr.Index index) {
            path.push(index.key());
            root = index.target();
        }
        Expr.Position outermost = path.pop();
        int key = walk(outermost.value());
        path.forEach(position -> walk(position.value()));
        int kinds = walk(assignment.value());
        int whole = checked(rules.part(walk(root), key, outermost.fromEnd()), assignment.start(), assignment.end());
        analysis.shapes.assignPart(assignment, this);
        analysis.variables.write((Expr.Name) root, whole, false, this);
        Operator operator = assignment.operator();
        return operator == null
                ? kinds
                : checked(rules.binary(operator, KindSet.ANY, kinds), assignment.signStart(), assignment.signEnd());
    }

    /** Reports what an outcome complains of, and returns its kinds. */
    int checked(KindRules.Outcome outcome, int start, int end) {
        Message complaint = outcome.complaint();
        if (complaint != null) {
            mismatch(body.source().span(start, end), outcome.isSure(), () -> Failure.type(complaint));
        }
        return outcome.kinds();
    }

    /** Reports a TYPE failure: as an error if every run ends in it, and else as a warning. */
    void mismatch(Span place, boolean isSure, Supplier<Failure> failure) {
        boolean isError = isSure && body.purpose() == WalkedBody.Purpose.RUN && paths.isCertain();
        // A function may well test the kind of its argument, so one call's kinds are no ground for a warning.
        if (isError || body.isOwnText()) {
            report(place, "type", isError, failure);
        }
    }

    /** Warns of what is valid but hardly meant, once for all calls. */
    void warn(Span place, Supplier<Failure> warning) {
        if (body.isOwnText()) {
            report(place, "trap", false, warning);
        }
    }

    /** Reports what keeps the text from running at all, wherever it stands. */
    void refuse(Span place, Failure failure) {
        report(place, failure.reason(), true, () -> failure);
    }

    void report(Span place, String topic, boolean isError, Supplier<Failure> failure) {
        body.report(analysis.problems, place, topic, isError, failure);
    }

    Span span(Expr expr) {
        return body.source().span(expr);
    }
}
