package org.abcalc.core.flat.compile;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.ValueType;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.Profile;
import org.abcalc.core.flat.code.Profile.Seen;
import org.abcalc.core.flat.compile.Operand.Kind;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.Routine;
import org.abcalc.core.run.call.Argument;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.call.NumberCall;
import org.abcalc.core.run.call.Shortcuts;
import org.abcalc.core.run.node.Combination;
import org.abcalc.core.run.node.Gathering;
import org.abcalc.core.run.node.UserCall;
import org.abcalc.core.run.node.UserFunction;
import org.abcalc.core.trait.ItemFlow;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.internal.OneLiner;
import org.jspecify.annotations.Nullable;

/** Flattens calls. A {@code fn} is inlined, unless it is being inlined already. */
final class Calls {
    /** The most {@link StackLevels} that the tree would take for the inlined calls. */
    private static final int MOST_LEVELS = 200;

    private final Flattener flat;
    private final Assembly code;
    private final List<UserFunction> inlined = new ArrayList<>();
    private int levels;
    private int lastScope = Names.FRAME;

    Calls(Flattener flat) {
        this.flat = flat;
        this.code = flat.code;
    }

    int newScope() {
        return ++lastScope;
    }

    Operand onNumbers(NumberCall node) {
        List<Operand> operands = new ArrayList<>(2);
        for (Argument argument : node.call().arguments()) {
            operands.add(flat.value(argument.node()));
        }
        Profile profile = flat.profile(node);
        Operand typed = flat.typed(() -> typed(node, operands, profile));
        return typed != null ? typed : general(node.call(), operands, profile);
    }

    private @Nullable Operand typed(NumberCall node, List<Operand> operands, Profile profile) {
        Operand a = flat.conversions.present(operands.get(0), profile);
        if (node instanceof NumberCall.Rounding rounding && WideNumbers.isNumber(a)) {
            Operand inLongs =
                    a.isNumber() ? flat.typed(() -> flat.numbers.round(a, rounding.places(), rounding.mode())) : null;
            return inLongs == null ? flat.wide.round(a, rounding.places(), rounding.mode(), profile) : inLongs;
        } else if (!a.isNumber()) {
            return null;
        } else if (node instanceof NumberCall.Extreme extreme) {
            Operand b = flat.conversions.present(operands.get(1), profile);
            if (!b.isNumber()) {
                return null;
            }
            Operand x = flat.conversions.widen(a, a.or(b));
            Operand y = flat.conversions.widen(b, a.or(b));
            return flat.conversions.select(
                    flat.numbers.compare(extreme.isGreatest() ? Operator.LESS : Operator.GREATER, x, y), y, x);
        }
        return flat.numbers.magnitude(a);
    }

    Operand javaCall(JavaCall call) {
        Operand overItems = flat.loops.overItems(call);
        if (overItems != null) {
            return overItems;
        }
        for (Argument argument : call.arguments()) {
            if (argument.isDeferred()) {
                throw flat.miss();
            }
        }
        Profile profile = flat.profile(call);
        // The tree fits each argument before it evaluates the next. Those that a quick form takes are sure to fit.
        List<Operand> operands = new ArrayList<>(2);
        for (Argument argument : call.arguments()) {
            Operand operand = flat.conversions.present(flat.value(argument.node()), profile);
            operands.add(operand);
            if (flat.isCautious() || !isQuick(call, argument.index(), operand, profile)) {
                return general(call, operands, profile);
            }
        }
        return operands.isEmpty() ? general(call, operands, profile) : quick(call, operands, profile);
    }

    private boolean isQuick(JavaCall call, int index, Operand operand, Profile profile) {
        Shortcut shortcut = call.shortcut();
        if (operand.is(Kind.LIST) || operand.is(Kind.KEPT)) {
            return call.function().traits().itemFlow() == ItemFlow.COUNTS
                    && call.function().resultType() == ValueType.INTEGER
                    && call.arguments().size() == 1;
        }
        if (!Conversions.fitsRegisters(profile)
                || profile.wasConverted
                || profile.seen == Seen.HOLDER
                || profile.seen == Seen.LIST) {
            return false;
        }
        if (shortcut != null) {
            Class<?> type = index == 0 ? shortcut.first() : shortcut.second();
            return type == Integer.class ? operand.isWhole() : operand.is(type == String.class ? Kind.TEXT : Kind.DAY);
        }
        return isBareLambda(call)
                && flat.logs()
                && !operand.isNullable()
                && operand.kind().isScalar();
    }

    /** Such a function sees only its arguments, and nothing of the evaluation. */
    private static boolean isBareLambda(JavaCall call) {
        return call.function().definition().body() instanceof OneLiner
                && call.function().resultType() == ValueType.ANY
                && call.arguments().size() == call.function().parameters().size()
                && call.function().parameters().stream().allMatch(parameter -> parameter.type() == ValueType.ANY);
    }

    private Operand quick(JavaCall call, List<Operand> operands, Profile profile) {
        flat.charge(call.steps());
        Operand first = operands.get(0);
        Operand last = operands.get(operands.size() - 1);
        if (first.kind() == Kind.LIST || first.kind() == Kind.KEPT) {
            return Operand.decimal(code.expect(first.second(), profile.largest), 0);
        }
        if (call.shortcut() == null) {
            int a = flat.conversions.toValue(first);
            int b = operands.size() == 1 ? a : flat.conversions.toValue(last);
            int body = code.constant(call.function().definition().body());
            return flat.conversions.take(flat.reads.logged(code.toReference(Op.CALL_LAMBDA, body, a, b)), profile, 1);
        }
        if (first.kind() == Kind.TEXT && flat.lessons.countsExactly) {
            code.effect(Op.CHARGE_FOR_TEXT, first.register());
        } else if (first.kind() == Kind.TEXT) {
            flat.estimate(Costs.SHORT_CHARS / Shortcuts.CHARS_PER_STEP);
        }
        int second = last.kind() == Kind.DECIMAL ? code.toReference(Op.OF_INT, last.register()) : last.register();
        return flat.conversions.take(
                code.toReference(Op.SHORTCUT, code.constant(call.shortcut()), first.register(), second), profile, 1);
    }

    /** Makes a call as the tree does. The first arguments have been evaluated. */
    private Operand general(JavaCall call, List<Operand> first, Profile profile) {
        int values = newValues(call.arguments().size());
        for (Argument argument : call.arguments()) {
            Operand operand =
                    argument.index() < first.size() ? first.get(argument.index()) : flat.value(argument.node());
            code.effect(Op.FIT, values, code.constant(argument), flat.conversions.toValue(operand));
        }
        int result = code.toReference(Op.CALL, code.constant(call), values);
        if (!call.function().builtIn() && !isBareLambda(call)) {
            // Later steps must not be charged before the function has run.
            flat.showsSteps = true;
            code.split();
        }
        return flat.result(profile, result);
    }

    private int newValues(int count) {
        if (count >= Op.MOST) {
            throw new Detour.TooLarge();
        }
        return code.toReference(Op.NEW_VALUES, count);
    }

    private int arrayOf(List<Operand> operands) {
        int values = newValues(operands.size());
        for (int i = 0; i < operands.size(); i++) {
            code.effect(Op.PUT, values, i, flat.conversions.toValue(operands.get(i)));
        }
        flat.assignedValues += operands.size();
        return values;
    }

    private List<Operand> values(List<Node> nodes) {
        List<Operand> operands = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            operands.add(flat.value(node));
        }
        return operands;
    }

    Operand gathering(Gathering node) {
        if (node.combination() instanceof Combination.AssignPart) {
            throw flat.miss();
        }
        flat.charge(Gathering.STEPS);
        int values = arrayOf(values(node.parts()));
        return flat.result(flat.profile(node), code.toReference(Op.GATHER, code.constant(node), values));
    }

    @SuppressWarnings("ReferenceEquality") // The question is whether the function's body is this very region.
    Operand userCall(UserCall call) {
        List<Operand> arguments = values(call.arguments());
        Routine routine = call.function().routine();
        boolean isOfRegion = routine.body() == flat.request.region();
        if (isOfRegion
                || inlined.contains(call.function())
                || inlined.size() + 1 >= Attempt.MOST_INLINED_CALLS
                || levels + call.levels() + routine.height() > MOST_LEVELS) {
            if (!Survey.isSelfContained(call.function())) {
                throw flat.miss();
            }
            Profile profile = flat.profile(call);
            return isOfRegion && canRecurse(arguments, profile)
                    ? recurse(call, arguments, profile)
                    : throughTree(call, arguments, profile);
        }
        return inline(call, arguments);
    }

    private Operand inline(UserCall call, List<Operand> arguments) {
        Reads reads = flat.reads;
        int callerFrame = reads.frameScope;
        int callerMemory = reads.memoryScope;
        int first = newScope();
        reads.frameScope = first;
        reads.memoryScope = call.libraryMemory() > 0 ? newScope() : callerMemory;
        inlined.add(call.function());
        levels += call.levels();
        try {
            for (int i = 0; i < arguments.size(); i++) {
                flat.statements.assign(Names.place(first, i), arguments.get(i));
            }
            flat.charge(call.function().routine().steps() + call.libraryMemory() / UserCall.SLOTS_PER_STEP);
            Operand result = flat.value(call.function().routine().body());
            flat.names.bound.keySet().removeIf(place -> Names.scopeOf(place) >= first);
            return result;
        } finally {
            reads.frameScope = callerFrame;
            reads.memoryScope = callerMemory;
            inlined.remove(inlined.size() - 1);
            levels -= call.levels();
        }
    }

    private boolean canRecurse(List<Operand> arguments, Profile profile) {
        return !flat.isObserving()
                && !flat.lessons.cannotRecurse
                && Conversions.isAlwaysDecimal(profile)
                && (arguments.size() == 1 || arguments.size() == 2)
                && arguments.get(0).is(Kind.DECIMAL)
                && arguments.get(arguments.size() - 1).is(Kind.DECIMAL);
    }

    /** Has the program of a function's body call itself. */
    private Operand recurse(UserCall call, List<Operand> arguments, Profile profile) {
        if (flat.lessons.arguments == 0) {
            flat.lessons.arguments = arguments.size();
            throw new Detour.Restart();
        }
        int a = code.toNumber(
                Op.PACK, arguments.get(0).register(), arguments.get(0).scale());
        int b = arguments.size() == 1
                ? a
                : code.toNumber(
                        Op.PACK, arguments.get(1).register(), arguments.get(1).scale());
        flat.charge(call.function().routine().steps());
        descend(1, call.levels(), 1);
        int packed = code.toNumber(Op.RECURSE, a, b);
        descend(1, call.levels(), -1);
        return flat.conversions.unpack(packed, profile);
    }

    private Operand throughTree(UserCall call, List<Operand> arguments, Profile profile) {
        int values = arrayOf(arguments);
        descend(0, 0, 1);
        int result = code.toReference(Op.CALL_FN, code.constant(call), values);
        descend(0, 0, -1);
        return flat.result(profile, result);
    }

    /** Tells the frame of the inlined calls and so many more, before the tree looks at it; with -1, takes that back. */
    void descend(int moreCalls, int moreLevels, int direction) {
        long count = (long) inlined.size() + moreCalls;
        if (count > 0) {
            code.effect(
                    Op.DESCEND, code.number(direction * count), code.number(direction * ((long) levels + moreLevels)));
        }
    }
}
