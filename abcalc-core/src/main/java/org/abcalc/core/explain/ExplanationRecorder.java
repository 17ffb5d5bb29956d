package org.abcalc.core.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.run.Trace;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/** Chooses the sub-expressions to watch, outermost first, and after the run those of them to show. */
final class ExplanationRecorder implements Trace {
    private static final int MOST_WATCHED = 40_000;
    private static final int MOST_WATCHED_PARTS = 20_000;
    private static final int MOST_SHOWN = 1000;
    private static final int MOST_SHOWN_PARTS = 40;
    private static final int DEEPEST_SHOWN = 40;

    private final Environment environment;
    private final Map<String, Declaration> functions;
    private final IdentityHashMap<Expr, WatchedExpression> watched = new IdentityHashMap<>();
    private final Deque<WatchedExpression> unopened = new ArrayDeque<>();
    private final ExplanationBudget keeper;
    private final WatchedExpression root;

    ExplanationRecorder(Script script, Compilation compilation) {
        this(script, compilation, new ExplanationBudget());
    }

    ExplanationRecorder(Script script, Compilation compilation, ExplanationBudget keeper) {
        this.keeper = keeper;
        this.environment = compilation.environment();
        this.functions = new HashMap<>(compilation.inherited());
        script.functions().forEach(function -> functions.put(function.name().key(), function));
        List<Expr> statements = script.statements();
        Source source = script.source();
        this.root = watch(
                source,
                statements.isEmpty()
                        ? new Expr.Block(statements, 0, source.text().length())
                        : new Expr.Block(
                                statements,
                                statements.get(0).start(),
                                statements.get(statements.size() - 1).end()));
        while (!unopened.isEmpty()) {
            open(unopened.remove());
        }
    }

    private WatchedExpression watch(Source source, Expr expr) {
        return watched.computeIfAbsent(ShownParts.core(expr), core -> {
            WatchedExpression fresh = new WatchedExpression(source, core, keeper);
            unopened.add(fresh);
            return fresh;
        });
    }

    private void open(WatchedExpression whole) {
        List<Expr> parts = ShownParts.of(whole.expr);
        int room = Math.max(0, Math.min(MOST_WATCHED_PARTS, MOST_WATCHED - watched.size()));
        whole.lacksParts = parts.size() > room;
        parts.stream().limit(room).forEach(part -> whole.parts.add(watch(whole.source, part)));
        Declaration function = whole.expr instanceof Expr.Invoke call
                ? functions.get(call.function().key())
                : null;
        if (function != null && room > 0) {
            whole.body = watch(function.source(), function.body());
        }
    }

    @Override
    public Trace.@Nullable Probe probe(Source source, Expr expr) {
        return watched.get(expr);
    }

    /** Returns the place of the whole formula. */
    Span place() {
        return root.source.span(root.expr);
    }

    /** Returns the explanation of a run that ended in this value or failure. */
    ExplanationNode explanation(@Nullable Value result, @Nullable CalculatorException failure) {
        ExplanationNode top = new ExplanationNode(
                place(), Math.max(1, root.evaluations), result, failure, ExplanationNode.Form.PLAIN);
        Set<WatchedExpression> shown = new HashSet<>();
        Deque<Opening> openings = new ArrayDeque<>(List.of(new Opening(root, top, 0)));
        while (!openings.isEmpty()) {
            Opening next = openings.remove();
            List<WatchedExpression> parts = new ArrayList<>(telling(next.watched().parts));
            boolean lacksParts = next.watched().lacksParts
                    || parts.size() < next.watched().parts.size();
            WatchedExpression body = bodyOfLastCall(next.watched());
            if (body != null && !shown.contains(body)) {
                parts.add(body);
            }
            boolean fits = next.depth() < DEEPEST_SHOWN && shown.size() + parts.size() < MOST_SHOWN;
            if (lacksParts || (!fits && !parts.isEmpty())) {
                next.explained().markTruncated();
            }
            for (WatchedExpression part : fits ? parts : List.<WatchedExpression>of()) {
                shown.add(part);
                ExplanationNode child = explained(part, next.watched());
                next.explained().add(child);
                if (part.evaluations > 0) {
                    openings.add(new Opening(part, child, next.depth() + 1));
                }
            }
        }
        return top;
    }

    private record Opening(WatchedExpression watched, ExplanationNode explained, int depth) {}

    /** Of many parts, keeps the first and those around the last that ran, which is the one that decided or failed. */
    private static List<WatchedExpression> telling(List<WatchedExpression> parts) {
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

    /** A body has the values of one call only, so it goes under that call. */
    private static @Nullable WatchedExpression bodyOfLastCall(WatchedExpression call) {
        WatchedExpression body = call.body;
        boolean isWithin = body != null
                && body.enteredAt > call.enteredAt
                && (body.leftAt == Long.MAX_VALUE ? body.enteredAt : body.leftAt) < call.leftAt;
        return isWithin ? body : null;
    }

    private ExplanationNode explained(WatchedExpression part, WatchedExpression whole) {
        Value value = part.value == null ? null : keeper.own(part.value, environment);
        ExplanationNode.Form form = ExplanationNode.Form.PLAIN;
        if (ShownParts.isLiteral(part.expr)) {
            form = whole.expr instanceof Expr.Choice
                    ? ExplanationNode.Form.LITERAL_BRANCH
                    : ExplanationNode.Form.LITERAL;
        } else if (value == null && (part.wasTooLarge || part.value != null)) {
            form = ExplanationNode.Form.NOT_KEPT;
        }
        return new ExplanationNode(part.source.span(part.expr), part.evaluations, value, part.failure, form);
    }
}
