package org.abcalc.core.explain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.abcalc.Value;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Local;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.FastForm;
import org.abcalc.core.trait.Intrinsic;
import org.abcalc.core.value.Excerpt;
import org.abcalc.core.value.Kinds;
import org.jspecify.annotations.Nullable;

/**
 * Finds the item at which {@code Any} or {@code All} stopped. It is shown as {@code lines[2]}, and if it is a record,
 * with just the fields that the lambda read of it.
 */
final class DecidingItem {
    private final WatchedExpression call;
    private final WatchedExpression list;
    private final WatchedExpression test;
    private final Local parameter;
    private final Value stoppingResult;
    private long testsBefore;
    private boolean isRecursive;

    private DecidingItem(WatchedExpression call, Local parameter, Value stoppingResult) {
        this.call = call;
        this.list = call.parts.get(0);
        this.test = call.parts.get(1);
        this.parameter = parameter;
        this.stoppingResult = stoppingResult;
    }

    /** Returns null for a call of any other function. */
    static @Nullable DecidingItem of(Bound.PackCall call, WatchedExpression watched) {
        FastForm form = call.function().traits().fastForm();
        return (form == Intrinsic.FOR_SOME || form == Intrinsic.FOR_ALL)
                        && call.refusal() == null
                        && call.arguments().get(1).value() instanceof Bound.Lambda lambda
                ? new DecidingItem(watched, lambda.parameters().get(0), Value.of(form == Intrinsic.FOR_SOME))
                : null;
    }

    /** Returns the local of which a node reads the whole or a named field, at any depth. */
    static @Nullable Local localRead(Bound node) {
        if (node instanceof Bound.Index index && fieldName(index.syntax()) != null) {
            return localRead(index.target());
        }
        return node instanceof Bound.LocalName name ? name.local() : null;
    }

    static @Nullable String fieldName(Expr.Index index) {
        return index.key().value() instanceof Expr.Literal name && Kinds.isText(name.value())
                ? name.value().asString()
                : null;
    }

    /** Notes that the call begins. Inside itself, it would mix the counts of two lists. */
    void begin(boolean isInsideItself) {
        testsBefore = test.evaluations;
        isRecursive |= isInsideItself;
    }

    /** Returns null if no single item decided the last call. */
    @Nullable
    ExplanationNode explained(ExplanationBudget budget, Environment environment) {
        if (isRecursive || !stoppingResult.equals(call.value) || test.evaluations == testsBefore) {
            return null;
        }
        Map<String, Object> item = new LinkedHashMap<>();
        collect(test, item, budget, environment);
        Value value = item.isEmpty() ? null : Value.of(item.values().iterator().next());
        String text = Excerpt.of(list.source.text(), list.expr.start(), list.expr.end());
        boolean takesIndex = list.expr instanceof Expr.Name
                || list.expr instanceof Expr.Index
                || list.expr instanceof Expr.Invoke
                || list.expr instanceof Expr.ListOf;
        String index = "[" + (test.evaluations - testsBefore - 1) + "]";
        return ExplanationNode.ofDecidingItem(
                call.source.span(parameter.name()), (takesIndex ? text : "(" + text + ")") + index, value);
    }

    /** Puts what the last test read of the item into a tree of maps, whose root has the item as its only entry. */
    private void collect(
            WatchedExpression part, Map<String, Object> root, ExplanationBudget budget, Environment environment) {
        if (part.enteredAt < test.enteredAt) {
            return;
        }
        Value value =
                parameter.equals(part.localRead) && part.value != null ? budget.shown(part.value, environment) : null;
        if (value == null) {
            part.parts.forEach(inner -> collect(inner, root, budget, environment));
            return;
        }
        Object branch = value;
        for (Expr step = part.expr; step instanceof Expr.Index index; step = index.target()) {
            branch = new LinkedHashMap<>(Map.of(Objects.requireNonNull(fieldName(index)), branch));
        }
        root.merge("", branch, DecidingItem::merged);
    }

    @SuppressWarnings("unchecked") // Only collect makes these maps.
    private static Object merged(Object known, Object more) {
        if (known instanceof LinkedHashMap<?, ?> fields && more instanceof LinkedHashMap<?, ?> others) {
            ((Map<String, Object>) others)
                    .forEach((name, value) -> ((Map<String, Object>) fields).merge(name, value, DecidingItem::merged));
        }
        return known;
    }
}
