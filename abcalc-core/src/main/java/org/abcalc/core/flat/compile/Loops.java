package org.abcalc.core.flat.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.abcalc.Value;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.flat.code.TreeOps;
import org.abcalc.core.flat.compile.Names.Binding;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.call.Argument;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.For;
import org.abcalc.core.run.node.While;
import org.abcalc.core.trait.Intrinsic;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.ListValue;
import org.jspecify.annotations.Nullable;

/** Flattens loops, and the functions that run a lambda on each item of a list. */
final class Loops {
    /** The most that such a function charges for a call or an item, beside its lambda. */
    private static final int STEPS_PER_ITEM = 50;

    private static final Shortcut IS_LIST = Shortcut.of(Value.class, value -> Bool.of(value instanceof ListValue));

    private final Flattener flat;
    private final Assembly code;
    private int count;
    private int depth;

    Loops(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
    }

    boolean hasAny() {
        return count > 0;
    }

    boolean isInside() {
        return depth > 0;
    }

    Operand whileLoop(While loop) {
        long outcome = startOutcome(loop.isUsed());
        Node round = loop.round() instanceof Region region && region.body() instanceof Rounds some
                ? some.round()
                : loop.round();
        repeat(List.of(), () -> keepOutcome(outcome, flat.value(round)));
        return takeOutcome(outcome);
    }

    Operand rounds(Rounds some) {
        flat.lessons.loadedFirst.forEach(flat.reads::loadInAdvance);
        int left = code.toNumber(Op.MOVE, code.number(Rounds.COUNT));
        repeat(List.of(), () -> {
            code.add(Op.ADD, left, left, code.number(-1));
            flat.statements.breakUnless(code.toNumber(Op.AT_MOST, code.number(0), left));
            flat.value(some.round());
        });
        if (flat.lessons.loadedFirst.addAll(flat.reads.loaded)) {
            flat.lessons.carried.clear();
            throw new Detour.Restart();
        }
        // If there are rounds left, the loop itself has ended.
        flat.statements.breakUnless(code.toNumber(Op.LESS, left, code.number(0)));
        return Operand.NULL;
    }

    Operand forLoop(For loop) {
        Operand items = flat.value(loop.items());
        long outcome = startOutcome(loop.isUsed());
        forEach(
                items,
                loop,
                flat.reads.placeOf(loop.variable()),
                item -> keepOutcome(outcome, flat.value(loop.body())));
        return takeOutcome(outcome);
    }

    /** The value of a loop is one more variable that it changes. Returns its place, or -1 if nothing uses it. */
    private long startOutcome(boolean isUsed) {
        return isUsed ? newVariable(Operand.NULL) : -1;
    }

    private long newVariable(Operand start) {
        long place = Names.place(flat.calls.newScope(), 0);
        flat.names.assign(place, start);
        return place;
    }

    private void keepOutcome(long place, Operand value) {
        if (place >= 0) {
            flat.statements.assign(place, value);
        }
    }

    private Operand takeOutcome(long place) {
        return place < 0
                ? Operand.NULL
                : Objects.requireNonNull(flat.names.bound.remove(place)).operand();
    }

    /** Flattens a round that runs until it breaks. The variables at the given places end with each round. */
    @SuppressWarnings("ReferenceEquality") // A variable is unchanged if it has the very same binding.
    private void repeat(List<Long> own, Runnable round) {
        if (count == flat.lessons.carried.size()) {
            flat.lessons.carried.add(new LinkedHashMap<>());
        }
        Map<Long, Binding> shapes = flat.lessons.carried.get(count++);
        Map<Long, Binding> carried = new LinkedHashMap<>();
        shapes.forEach((place, shape) -> carried.put(place, Transfer.allocate(shape, code)));
        carry(shapes, carried);
        flat.names.bound.putAll(carried);
        Names atStart = flat.names.copy();
        Assembly.Block start = code.split();
        Statements statements = flat.statements;
        Junction outerBreaks = statements.breaks;
        Junction outerContinues = statements.continues;
        Junction breaks = new Junction(flat);
        Junction continues = new Junction(flat);
        statements.breaks = breaks;
        statements.continues = continues;
        depth++;
        try {
            continues.arriveAfter(() -> {
                round.run();
                return Operand.NULL;
            });
        } finally {
            depth--;
            statements.breaks = outerBreaks;
            statements.continues = outerContinues;
        }
        if (continues.isReached()) {
            continues.join();
            own.forEach(flat.names.bound::remove);
            flat.names.bound.forEach((place, binding) -> {
                if (binding != atStart.bound.get(place) && !shapes.containsKey(place)) {
                    shapes.put(place, binding.or(atStart.find(place)));
                    flat.lessons.needsAnotherPass = true;
                }
            });
            carry(shapes, carried);
            code.jump(start);
        }
        breaks.join();
        own.forEach(flat.names.bound::remove);
    }

    /** Moves the variables that a loop changes to the registers in which its rounds expect them. */
    private void carry(Map<Long, Binding> shapes, Map<Long, Binding> carried) {
        Transfer transfer = new Transfer(flat);
        carried.forEach((place, target) -> {
            Binding source = flat.names.find(place);
            if (target.or(source).hasShapeOf(target)) {
                transfer.add(source, target);
            } else {
                shapes.put(place, Objects.requireNonNull(shapes.get(place)).or(source));
                flat.lessons.needsAnotherPass = true;
            }
        });
        transfer.finish();
    }

    /** Flattens a round for each item, which it finds at a place. The site has the items' profile. */
    private void forEach(Operand given, Object site, long place, Consumer<Operand> round) {
        if (given.isNullable()) {
            code.effect(Op.REQUIRE, given.presence());
        }
        boolean isUnconverted = given.kind() == Kind.LIST || given.kind() == Kind.KEPT;
        int items = isUnconverted
                ? given.register()
                : code.toReference(Op.ITEMS, flat.conversions.toValue(given), site instanceof For ? 0 : 1);
        int size = isUnconverted ? given.second() : code.toNumber(Op.SIZE, items);
        if (!(site instanceof For)) {
            // The tree may keep something for each item.
            long most = flat.settings.maxMemory() / (16 * TreeOps.BYTES_PER_ITEM);
            code.effect(Op.REQUIRE, code.toNumber(Op.AT_MOST, size, code.number(most)));
        }
        int index = code.toNumber(Op.MOVE, code.number(-1));
        repeat(List.of(place), () -> {
            code.add(Op.ADD, index, index, code.number(1));
            flat.statements.breakUnless(code.toNumber(Op.LESS, index, size));
            Operand item = switch (given.kind()) {
                case LIST -> flat.reads.item(given, index, flat.profile(site));
                case KEPT ->
                    Operand.ofHost(Kind.HOLDER, code.toReference(Op.ITEM, items, index), 0, given.knownOrigin());
                default ->
                    flat.result(
                            flat.profile(site), code.toReference(Op.VIEW, code.toReference(Op.ITEM, items, index), 0));
            };
            flat.names.bound.put(place, new Binding(item, Operand.ALWAYS, false));
            round.accept(item);
        });
    }

    /** Returns the value of a call that runs a lambda on the items of a list, or null for any other call. */
    @Nullable
    Operand overItems(JavaCall call) {
        if (!(call.function().traits().fastForm() instanceof Intrinsic intrinsic)
                || call.arguments().isEmpty()) {
            return null;
        }
        if (intrinsic == Intrinsic.TOTAL) {
            if (call.arguments().size() == 1
                    && call.arguments().get(0).node() instanceof Field field
                    && field.ofItem() != null) {
                return flat.lessons.countsExactly ? null : totalOfField(call, field, field.ofItem());
            }
            return isSumOfMap(call)
                    ? totalOfMap(call, (JavaCall) call.arguments().get(0).node())
                    : null;
        }
        if (lambdaOf(call).lambdaSlots() == null || flat.lessons.countsExactly) {
            return null;
        }
        return switch (intrinsic) {
            case MAPPING -> mapping(call);
            case FILTERING -> filtering(call);
            case FOLDING -> folding(call);
            case FOR_SOME, FOR_ALL -> seeking(call, intrinsic == Intrinsic.FOR_SOME);
            default -> null;
        };
    }

    private static Argument lambdaOf(JavaCall call) {
        return call.arguments().get(call.arguments().size() - 1);
    }

    private long placeOfParameter(JavaCall call, int fromEnd) {
        Argument.Slots slots = Objects.requireNonNull(lambdaOf(call).lambdaSlots());
        return Names.place(flat.reads.frameScope, slots.first() + slots.count() - fromEnd);
    }

    private Operand listOf(JavaCall call) {
        flat.estimate(STEPS_PER_ITEM);
        return flat.value(call.arguments().get(0).node());
    }

    /** Runs a call's lambda on each item, and hands the item and the result on. */
    private void forEach(JavaCall call, Operand list, BiConsumer<Operand, Operand> taker) {
        forEach(list, call.arguments().get(0), placeOfParameter(call, 1), item -> {
            flat.estimate(STEPS_PER_ITEM);
            taker.accept(item, flat.value(lambdaOf(call).node()));
        });
    }

    private Operand mapping(JavaCall call) {
        Operand list = listOf(call);
        int results = code.toReference(Op.NEW_ITEMS);
        forEach(call, list, (item, result) -> {
            int value = flat.conversions.toValue(result);
            code.effect(Op.KEEP, results, value);
            if (flat.isObserving()) {
                flat.result(flat.profile(lambdaOf(call)), value);
            }
        });
        return Operand.of(Kind.VALUE, code.toReference(Op.TO_LIST, results));
    }

    private boolean isSumOfMap(JavaCall sum) {
        Observations seen = flat.request.observations();
        return !flat.isObserving()
                && !flat.lessons.countsExactly
                && sum.arguments().size() == 1
                && sum.arguments().get(0).node() instanceof JavaCall map
                && map.function().traits().fastForm() == Intrinsic.MAPPING
                && Conversions.isAlwaysDecimal(seen.of(lambdaOf(map)))
                && Conversions.isAlwaysDecimal(seen.of(sum));
    }

    /** Adds up a lambda's results, without the list of them. */
    private Operand totalOfMap(JavaCall sum, JavaCall map) {
        Operand list = listOf(map);
        return total(sum, lambdaOf(map), taker -> forEach(map, list, (item, result) -> taker.accept(result)));
    }

    /** Does the same for a field of a list. Observing finds out whether the field's target is a list. */
    private @Nullable Operand totalOfField(JavaCall sum, Field field, Field ofItem) {
        Observations seen = flat.request.observations();
        if (!flat.isObserving()
                && !(Conversions.isAlwaysDecimal(seen.of(ofItem)) && Conversions.isAlwaysDecimal(seen.of(sum)))) {
            return null;
        }
        flat.estimate(STEPS_PER_ITEM);
        Operand target = flat.value(field.target());
        Consumer<Consumer<Operand>> cells = taker -> {
            int outer = flat.reads.frameScope;
            flat.reads.frameScope = flat.calls.newScope();
            try {
                forEach(target, sum.arguments().get(0), Names.place(flat.reads.frameScope, 0), item -> {
                    flat.estimate(STEPS_PER_ITEM);
                    taker.accept(flat.value(ofItem));
                });
            } finally {
                flat.reads.frameScope = outer;
            }
        };
        if (!flat.isObserving()) {
            return total(sum, ofItem, cells);
        }
        int whole = flat.conversions.toValue(target);
        Operand read = Junction.choose(
                flat,
                code.toNumber(Op.IS_TRUE, code.toReference(Op.SHORTCUT, code.constant(IS_LIST), whole, whole)),
                false,
                () -> {
                    int column = code.toReference(Op.NEW_ITEMS);
                    cells.accept(cell -> code.effect(Op.KEEP, column, flat.conversions.toValue(cell)));
                    return flat.result(flat.profile(field), code.toReference(Op.TO_LIST, column));
                },
                () -> flat.result(flat.profile(field), code.toReference(Op.FIELD, code.constant(field), whole)));
        int values = code.toReference(Op.NEW_VALUES, 1);
        code.effect(Op.FIT, values, code.constant(sum.arguments().get(0)), flat.conversions.toValue(read));
        return flat.result(flat.profile(sum), code.toReference(Op.CALL, code.constant(sum), values));
    }

    /** Adds up the terms that a loop hands over. The site has their profile. */
    private Operand total(JavaCall sum, Object site, Consumer<Consumer<Operand>> terms) {
        long total = newVariable(flat.conversions.constant(Num.of(0)));
        terms.accept(result -> {
            Operand term = result.is(Kind.DECIMAL)
                    ? result
                    : flat.conversions.narrow(flat.conversions.toValue(result), flat.profile(site));
            Operand before = Objects.requireNonNull(flat.names.find(total)).operand();
            Operand after = term.is(Kind.DECIMAL) && before.is(Kind.DECIMAL)
                    ? flat.typed(() -> flat.numbers.add(
                            before, term, false, flat.request.observations().of(sum)))
                    : null;
            if (after == null) {
                throw flat.miss();
            }
            flat.names.assign(total, after);
        });
        return takeOutcome(total);
    }

    private Operand filtering(JavaCall call) {
        Operand list = listOf(call);
        int kept = code.toReference(Op.NEW_ITEMS);
        List<Profile> origins = new ArrayList<>(1);
        forEach(
                call,
                list,
                (item, result) -> Junction.choose(
                        flat,
                        flat.conversions.isTrue(result),
                        false,
                        () -> {
                            if (item.is(Kind.HOLDER)) {
                                origins.add(item.knownOrigin());
                            }
                            code.effect(
                                    Op.KEEP,
                                    kept,
                                    item.is(Kind.HOLDER) ? item.register() : flat.conversions.toValue(item));
                            return Operand.NULL;
                        },
                        () -> Operand.NULL));
        return origins.isEmpty()
                ? Operand.of(Kind.VALUE, code.toReference(Op.TO_LIST, kept))
                : Operand.ofHost(Kind.KEPT, kept, code.toNumber(Op.SIZE, kept), origins.get(0));
    }

    private Operand folding(JavaCall call) {
        Operand list = listOf(call);
        // The tree refuses what is no list before it evaluates the start.
        if (!list.is(Kind.LIST) && !list.is(Kind.KEPT)) {
            code.toReference(Op.ITEMS, flat.conversions.toValue(list), 1);
        }
        long soFar = placeOfParameter(call, 2);
        flat.statements.assign(soFar, flat.value(call.arguments().get(1).node()));
        forEach(call, list, (item, result) -> flat.statements.assign(soFar, result));
        return takeOutcome(soFar);
    }

    private Operand seeking(JavaCall call, boolean sought) {
        Operand list = listOf(call);
        long outcome = newVariable(flat.conversions.constant(Bool.of(!sought)));
        forEach(call, list, (item, result) -> {
            int holds = flat.conversions.isTrue(result);
            flat.names.assign(outcome, Operand.of(Kind.TRUTH, holds));
            flat.statements.breakUnless(sought ? code.not(holds) : holds);
        });
        return takeOutcome(outcome);
    }
}
