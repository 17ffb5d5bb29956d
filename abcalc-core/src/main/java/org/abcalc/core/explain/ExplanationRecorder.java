package org.abcalc.core.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.run.Trace;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.RecordValue;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** Chooses the sub-expressions to watch, outermost first, and after the run those of them to show. */
final class ExplanationRecorder implements Trace {
    private static final int MOST_WATCHED = 40_000;
    private static final int MOST_WATCHED_PARTS = 20_000;
    private static final int MOST_SHOWN = 1000;
    private static final int MOST_SHOWN_PARTS = 40;
    private static final int DEEPEST_SHOWN = 40;

    private final Environment environment;
    private final IdentityHashMap<Expr, WatchedExpression> watched = new IdentityHashMap<>();
    private final Deque<Unopened> unopened = new ArrayDeque<>();
    private final ExplanationBudget budget;
    private @Nullable WatchedExpression root;

    /** A watched node whose parts are not watched yet. */
    private record Unopened(WatchedExpression watched, Bound node) {}

    ExplanationRecorder(Environment environment, ExplanationBudget budget) {
        this.environment = environment;
        this.budget = budget;
    }

    @Override
    public void begin(BoundText text) {
        List<Expr> statements = text.script().statements();
        Bound whole = statements.isEmpty()
                ? text.asBlock(0, text.source().text().length())
                : text.asBlock(
                        statements.get(0).start(),
                        statements.get(statements.size() - 1).end());
        root = watch(text.source(), whole);
        while (!unopened.isEmpty()) {
            Unopened next = unopened.remove();
            open(next.watched(), next.node());
        }
    }

    /** Watches what stands inside any brackets, braces around one statement, and lambda's header. */
    private WatchedExpression watch(Source source, Bound node) {
        if (node instanceof Bound.Group
                || node instanceof Bound.Lambda
                || (node instanceof Bound.Block block && block.statements().size() == 1)) {
            return watch(source, node.parts().get(0));
        }
        return watched.computeIfAbsent(node.syntax(), expr -> {
            WatchedExpression fresh = new WatchedExpression(source, expr, budget);
            fresh.localRead = DecidingItem.localRead(node);
            unopened.add(new Unopened(fresh, node));
            return fresh;
        });
    }

    private void open(WatchedExpression whole, Bound node) {
        List<Bound> parts = evaluatedParts(node);
        int room = Math.max(0, Math.min(MOST_WATCHED_PARTS, MOST_WATCHED - watched.size()));
        whole.lacksParts = parts.size() > room;
        parts.stream().limit(room).forEach(part -> whole.parts.add(watch(whole.source, part)));
        if (node instanceof Bound.PackCall call && !whole.lacksParts) {
            whole.search = DecidingItem.of(call, whole);
        }
        if (node instanceof Bound.FnCall call && !call.entersLibrary() && room > 0) {
            whole.body = watch(
                    call.function().declaration().source(), call.function().body());
        }
    }

    /** Leaves out the name that is assigned, a field's name after a dot, and the number in {@code -5%}. */
    private static List<Bound> evaluatedParts(Bound node) {
        if (node instanceof Bound.Assign assignment) {
            Stream<Bound> keys = assignment.path().stream()
                    .filter(key -> !hasDot(key.syntax()))
                    .map(Bound.Key::value);
            return Stream.concat(keys, Stream.of(assignment.value())).toList();
        } else if (node instanceof Bound.Index index && hasDot(index.syntax())) {
            return List.of(index.target());
        }
        return spellsItsValue(node.syntax())
                ? List.of()
                : node.parts().stream().filter(part -> !part.isOmitted()).toList();
    }

    private static boolean hasDot(Expr.Index index) {
        return index.key().value().end() >= index.end();
    }

    private static boolean spellsItsValue(Expr expr) {
        return expr instanceof Expr.Literal
                || (expr instanceof Expr.Unary unary
                        && (unary.operator() == UnaryOperator.NEGATE || unary.operator() == UnaryOperator.PERCENT)
                        && spellsItsValue(unary.operand()));
    }

    @Override
    public Trace.@Nullable Probe probe(Source source, Expr expr) {
        return watched.get(expr);
    }

    /** Returns the place of the whole formula. */
    Span place() {
        return Objects.requireNonNull(root).source.span(root.expr);
    }

    /** Returns the explanation of a run that ended in this value or failure. */
    ExplanationNode explanation(@Nullable Value result, @Nullable CalculatorException failure) {
        Objects.requireNonNull(root);
        ExplanationNode top = new ExplanationNode(
                place(), Math.max(1, root.evaluations), result, failure, ExplanationNode.Form.PLAIN);
        Set<WatchedExpression> shown = new HashSet<>();
        Deque<Opening> openings = new ArrayDeque<>(List.of(new Opening(root, top, 0)));
        int items = 0;
        while (!openings.isEmpty()) {
            Opening next = openings.remove();
            List<WatchedExpression> parts = new ArrayList<>(fewOf(next.watched().parts));
            boolean lacksParts = next.watched().lacksParts
                    || parts.size() < next.watched().parts.size();
            WatchedExpression body = bodyOfLastCall(next.watched());
            if (body != null && !shown.contains(body)) {
                parts.add(body);
            }
            boolean fits = next.depth() < DEEPEST_SHOWN && shown.size() + items + parts.size() < MOST_SHOWN;
            if (lacksParts || (!fits && !parts.isEmpty())) {
                next.explained().markTruncated();
            }
            for (WatchedExpression part : fits ? parts : List.<WatchedExpression>of()) {
                shown.add(part);
                ExplanationNode child = explained(part, next);
                next.explained().add(child);
                if (part.evaluations > 0) {
                    openings.add(new Opening(part, child, next.depth() + 1));
                }
            }
            DecidingItem search = next.watched().search;
            ExplanationNode item = search != null && fits && shown.size() + ++items < MOST_SHOWN
                    ? search.explained(budget, environment)
                    : null;
            if (item != null) {
                next.explained().add(item);
            }
        }
        return top;
    }

    private record Opening(WatchedExpression watched, ExplanationNode explained, int depth) {}

    /** Of many parts, keeps the first and those around the last that ran, which is the one that decided or failed. */
    private static List<WatchedExpression> fewOf(List<WatchedExpression> parts) {
        if (parts.size() <= MOST_SHOWN_PARTS) {
            return parts;
        }
        int last = parts.size() - 1;
        while (last > 0 && parts.get(last).evaluations == 0) {
            last--;
        }
        int half = MOST_SHOWN_PARTS / 2;
        int end = Math.max(MOST_SHOWN_PARTS, Math.min(last + 2, parts.size()));
        return Stream.concat(parts.subList(0, half).stream(), parts.subList(end - half, end).stream())
                .toList();
    }

    /** A function's body remembers only its last run, so it is shown only under the call that made that run. */
    private static @Nullable WatchedExpression bodyOfLastCall(WatchedExpression call) {
        WatchedExpression body = call.body;
        boolean isWithin = body != null
                && body.enteredAt > call.enteredAt
                && (body.leftAt == Long.MAX_VALUE ? body.enteredAt : body.leftAt) < call.leftAt;
        return isWithin ? body : null;
    }

    /** A record that is written out has no fields but those in the text, so it is shown if their values are. */
    private @Nullable Value shownValue(WatchedExpression part) {
        Value value = part.value;
        if (value == null) {
            return null;
        }
        boolean isWrittenOut = part.expr instanceof Expr.RecordOf
                && !Sizes.isBorrowed(value)
                && value.asMap().values().stream().allMatch(field -> budget.shown(field, environment) != null);
        return isWrittenOut ? value : budget.shown(value, environment);
    }

    /** Returns a record with only the field that is read of it, as that is shown. */
    private static @Nullable Value fieldRead(WatchedExpression record, Opening read) {
        Value field = read.explained().value().orElse(null);
        if (!(record.value instanceof RecordValue)
                || !(read.watched().expr instanceof Expr.Index index)
                || field == null
                || (index.isOptional() && field.isNull())) {
            return null;
        }
        String name = DecidingItem.fieldName(index);
        try {
            return name == null ? null : Value.of(Map.of(name, field));
        } catch (CalculatorException tooDeep) {
            return null;
        }
    }

    private ExplanationNode explained(WatchedExpression part, Opening around) {
        WatchedExpression whole = around.watched();
        Value shown = shownValue(part);
        Value value = shown == null ? fieldRead(part, around) : shown;
        ExplanationNode.Form form = ExplanationNode.Form.PLAIN;
        if (spellsItsValue(part.expr)) {
            form = whole.expr instanceof Expr.Choice
                    ? ExplanationNode.Form.LITERAL_BRANCH
                    : ExplanationNode.Form.LITERAL;
        } else if (value == null && (part.wasTooLarge || part.value != null)) {
            form = ExplanationNode.Form.NOT_KEPT;
        }
        return new ExplanationNode(part.source.span(part.expr), part.evaluations, value, part.failure, form);
    }
}
