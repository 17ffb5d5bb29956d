package org.abcalc.core.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.check.shape.ShapeRules;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.ItemFlow;
import org.jspecify.annotations.Nullable;

/** Follows shapes through one call of a Java function, by the {@link ItemFlow} that it declares. */
final class PackCallShapes {
    /** The index of the argument that a look-up gives if it finds nothing. */
    private static final int FALLBACK = 3;

    private final KindAnalysis analysis;
    private final ShapeAnalysis shapes;
    private final ShapeRules rules;
    private final Expr.Invoke call;
    private final PackFunction function;
    private final WalkedBody at;
    private final @Nullable ItemFlow flow;

    /** The shape of each argument; for a lambda, that of its result. */
    private final List<Shape> arguments;

    PackCallShapes(KindAnalysis analysis, Expr.Invoke call, PackFunction function, WalkedBody at) {
        this.analysis = analysis;
        this.shapes = analysis.shapes;
        this.rules = shapes.rules;
        this.call = call;
        this.function = function;
        this.at = at;
        this.flow = shapes.isOn() ? function.traits().itemFlow() : null;
        this.arguments = new ArrayList<>(
                Collections.nCopies(flow == null ? 0 : call.arguments().size(), Shape.ANY));
    }

    /** Tells whether the function may hide the failure of a lazy argument, for all that is known. */
    boolean mayRecover() {
        return flow == null || flow == ItemFlow.RECOVERS;
    }

    /** Returns what the parameters of an argument get if it is a lambda, as far as that is known. */
    List<Shape> lambdaParameters(int index) {
        if (flow == null || index == 0 || !isLambda(index)) {
            return List.of();
        }
        return switch (flow) {
            case FOLDS, SCANS ->
                List.of(rules.join(arguments.get(1), shapes.folded(call).get()), items(0));
            // A range may be a single value, or a table whose rows are run together.
            case MEETS_CRITERIA -> List.of(rules.leaves(arguments.get(index - 1)));
            default -> List.of(items(0));
        };
    }

    /** Takes note of the argument that was walked last. */
    void walked(int index) {
        if (flow != null) {
            arguments.set(index, shapes.latest());
        }
        if (analysis.host.hasSchema() && function.parameterAt(index).type() == ValueType.NUMBERS) {
            quantities(index, shapes.latest(), Misuse.inWords(ValueType.NUMBERS));
        }
    }

    /** Finds the shape of the result, after all arguments were walked. */
    void finish(int plainKinds) {
        if (flow != null) {
            shapes.decide(result(flow).or(plainKinds & KindSet.NULL));
        }
    }

    private Shape result(ItemFlow declared) {
        Shape first = arguments.get(0);
        Shape last = arguments.get(arguments.size() - 1);
        return switch (declared) {
            case MAPS -> rules.listOf(last);
            case FILTERS, TESTS -> {
                condition(1);
                yield declared == ItemFlow.FILTERS ? rules.listOf(items(0)) : Shape.ANY;
            }
            case FOLDS -> {
                shapes.folded(call).add(last);
                yield rules.join(arguments.get(1), last);
            }
            case SCANS -> {
                shapes.folded(call).add(last);
                yield rules.listOf(last);
            }
            case PICKS -> {
                if (arguments.size() > 1) {
                    condition(1);
                }
                yield items(0).or(KindSet.NULL);
            }
            case GROUPS -> {
                rules.readWhole(last);
                yield rules.listOf(rules.recordOf(List.of("key", "items"), List.of(last, rules.listOf(items(0)))));
            }
            case ZIPS -> rules.listOf(rules.listOf(allItems()));
            case LISTS_VALUES -> rules.listOf(items(0));
            case TALLIES -> {
                if (isOverItems()) {
                    condition(1);
                } else {
                    allItems();
                }
                yield Shape.ANY;
            }
            case SORTS -> {
                rules.readWhole(last);
                int keys = (arguments.size() > 1 ? last : items(0)).kinds & ~KindSet.NULL;
                if (keys == KindSet.RECORD) {
                    warn(
                            arguments.size() - 1,
                            () -> function.complaint(
                                    arguments.size() - 1,
                                    Message.of("argument.not-sortable").with("found", Value.Kind.RECORD)));
                }
                yield rules.listOf(items(0));
            }
            case REORDERS -> {
                items(0);
                yield first.or(mayBeText(first) ? KindSet.STRING : KindSet.NONE);
            }
            case COMPARES -> {
                arguments.forEach(rules::readWhole);
                yield rules.listOf(items(0));
            }
            case APPENDS -> rules.listOf(rules.join(items(0), last));
            case CONCATENATES -> concatenated();
            case FLATTENS -> rules.listOf(rules.leaves(first));
            case LOOKS_UP -> lookedUp();
            case MEETS_CRITERIA, DECIDES -> shapes.consumed(KindSet.ANY);
            case AGGREGATES -> aggregated();
            case COUNTS -> {
                items(0);
                yield Shape.ANY;
            }
            case CLASSIFIES -> Shape.ANY;
            case CHOOSES, RECOVERS -> shapes.anyOf(lazyArguments()).or(KindSet.NULL);
            case CHOOSES_BY_PAIRS -> shapes.byPairs(lazyArguments()).or(KindSet.NULL);
        };
    }

    private boolean isLambda(int index) {
        return call.arguments().get(index) instanceof Expr.Lambda;
    }

    /** Returns the shape of an argument's items, and notes that they are counted. */
    private Shape items(int index) {
        return rules.part(arguments.get(index), offset(index));
    }

    private Shape allItems() {
        Shape all = Shape.NONE;
        for (int i = 0; i < arguments.size(); i++) {
            all = rules.join(all, items(i));
        }
        return all;
    }

    /** Tells whether a function of any values has a list and a lambda instead. */
    private boolean isOverItems() {
        return arguments.size() == 2 && isLambda(1);
    }

    private int offset(int index) {
        return at.offset(call.arguments().get(index));
    }

    /** Tells whether a function of lists or strings may take a value as a string. */
    private boolean mayBeText(Shape value) {
        int others = analysis.environment.settings().nullsAsBlanks() ? KindSet.LIST : KindSet.LIST | KindSet.NULL;
        return KindSet.has(value.kinds, ~others);
    }

    /** The other arguments come first, and are read whole. */
    private List<Shape> lazyArguments() {
        int firstLazy = 0;
        while (firstLazy < arguments.size() && !function.parameterAt(firstLazy).isLazy()) {
            rules.readWhole(arguments.get(firstLazy++));
        }
        return arguments.subList(firstLazy, arguments.size());
    }

    private void condition(int index) {
        rules.readWhole(arguments.get(index));
        int given = arguments.get(index).kinds & ~KindSet.NULL;
        if (given != KindSet.NONE && !KindSet.has(given, KindSet.takenAs(ValueType.BOOLEAN))) {
            wrongKind(index, Message.of("kind.truth"), given);
        }
    }

    private Shape concatenated() {
        if (!KindSet.has(arguments.get(0).kinds, KindSet.LIST)) {
            return shapes.consumed(KindSet.STRING);
        }
        // The first argument may also be text. Then all are joined, and the paths to their items count as read.
        Shape items = items(0);
        for (int i = 1; i < arguments.size(); i++) {
            items = rules.join(items, rules.spread(arguments.get(i), offset(i)));
        }
        return rules.listOf(items).or(mayBeText(arguments.get(0)) ? KindSet.STRING : KindSet.NONE);
    }

    private Shape lookedUp() {
        Shape result = items(2);
        for (int i = 0; i < arguments.size(); i++) {
            if (i == FALLBACK) {
                result = rules.join(result, arguments.get(i));
            } else if (i != 2) {
                rules.readWhole(arguments.get(i));
            }
        }
        return result.or(KindSet.NULL);
    }

    private Shape aggregated() {
        int given = KindSet.NONE;
        for (int i = isOverItems() ? 1 : 0; i < arguments.size(); i++) {
            given |= quantities(i, arguments.get(i), Message.of("kind.quantities"));
        }
        // Nothing at all gives a number, and text may be read as a number or a percent.
        int numeric =
                KindSet.has(given, KindSet.TEXT) ? KindSet.NUMBER | KindSet.PERCENT | KindSet.NULL : KindSet.NUMBER;
        return Shape.of(given == KindSet.ANY ? given : numeric | (given & ~(KindSet.TEXT | KindSet.RECORD)));
    }

    /** Returns the kinds of an argument at all depths of lists, and warns if they are only records or text. */
    private int quantities(int index, Shape argument, Message wanted) {
        int leaves = rules.leaves(argument).kinds;
        int given = leaves & ~KindSet.NULL;
        int wrong = analysis.environment.settings().numbersFromText() ? KindSet.RECORD : KindSet.RECORD | KindSet.TEXT;
        // The type of a parameter that takes numbers has been checked, but not the items of a list there.
        boolean isReported = flow == null && !KindSet.has(argument.kinds, KindSet.LIST);
        if (given != KindSet.NONE && (given & ~wrong) == 0 && !isReported) {
            wrongKind(index, wanted, given);
        }
        return leaves;
    }

    private void wrongKind(int index, Message wanted, int given) {
        warn(
                index,
                () -> function.mismatch(index, wanted, KindSet.members(given).get(0)));
    }

    /** A list may be empty, so this is no sure failure. */
    private void warn(int index, Supplier<Message> message) {
        at.mismatch(at.span(call.arguments().get(index)), false, () -> Failure.type(message.get()));
    }
}
