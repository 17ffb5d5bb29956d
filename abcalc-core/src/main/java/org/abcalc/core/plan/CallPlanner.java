package org.abcalc.core.plan;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.Settings;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Local;
import org.abcalc.core.bind.StackLevels;
import org.abcalc.core.bind.WrittenZeros;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.run.MemoryCount;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.call.Argument;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.call.NumberCall;
import org.abcalc.core.run.call.Omission;
import org.abcalc.core.run.call.WideCall;
import org.abcalc.core.run.node.Constant;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.FirstPresent;
import org.abcalc.core.run.node.UserCall;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.trait.FastForm;
import org.abcalc.core.trait.Intrinsic;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.trait.Stages;
import org.jspecify.annotations.Nullable;

/** Plans calls, and gives a Java function's call the fast form that its traits name. */
final class CallPlanner {
    /** What an argument of a wide call counts for if it only reads a value that is there anyway. */
    private static final int BYTES_PER_READ_ARGUMENT = 32;

    private CallPlanner() {}

    static Node fnCall(Bound.FnCall call, Planner planner) {
        refuse(call.refusal());
        List<Node> arguments = Chunks.withRoomFor(call.values().size());
        for (Bound value : call.values()) {
            arguments.add(value.isOmitted() ? omission(planner) : planner.operand(value));
        }
        return new UserCall(
                planner.linker.codeOf(call.function()),
                Chunks.frozen(arguments),
                call.entersLibrary() ? call.function().memory().size() : 0,
                call.level() + StackLevels.OF_FN_CALL,
                planner.place(call));
    }

    static Node packCall(Bound.PackCall call, Planner planner) {
        refuse(call.refusal());
        List<Argument> arguments = Chunks.withRoomFor(call.arguments().size());
        boolean isConstant = call.function().isPure();
        for (Bound.Argument bound : call.arguments()) {
            Argument argument = argument(bound, call.function(), arguments.size(), planner);
            isConstant &=
                    argument.isOmitted() || (argument.node() instanceof Constant && argument.lambdaSlots() == null);
            arguments.add(argument);
        }
        Stages stages = call.function().traits().stages();
        Settings settings = planner.linker.environment.settings();
        if (stages != null
                && arguments.size() == 2
                && !arguments.get(0).isDeferred()
                && arguments.get(1).isDeferred()) {
            return inStages(call.function(), stages, Chunks.frozen(arguments), planner.place(call), settings);
        }
        Node node = fastest(
                call.function(), Chunks.frozen(arguments), WrittenZeros.in(call), planner.place(call), settings);
        return isConstant ? planner.linker.folder.fold(node) : node;
    }

    private static Node inStages(
            PackFunction function, Stages stages, List<Argument> arguments, Span place, Settings settings) {
        PackFunction first = new PackFunction(stages.items(), function.pack(), true, function.notation());
        PackFunction second = stages.result() == null
                ? function
                : new PackFunction(stages.result(), function.pack(), true, function.notation());
        Argument lambda = arguments.get(1);
        Argument items = Argument.of(
                fastest(first, arguments, 0, place, settings), second, 0, null, lambda.height(), lambda.place());
        return fastest(second, List.of(items), 0, place, settings);
    }

    private static Node omission(Planner planner) {
        planner.steps++;
        return new Omission();
    }

    private static void refuse(@Nullable Supplier<Failure> refusal) {
        if (refusal != null) {
            throw refusal.get();
        }
    }

    private static Argument argument(Bound.Argument argument, PackFunction function, int index, Planner planner) {

        Bound value = argument.value();
        Span place = planner.place(value);
        if (value.isOmitted()) {
            return Argument.of(omission(planner), function, index, null, argument.height(), place);
        }
        if (!(value instanceof Bound.Lambda) && !function.parameterAt(index).isLazy()) {
            Node node = planner.operand(value);
            if (node instanceof Field field && function.traits().fastForm() == Intrinsic.TOTAL) {
                node = field.summed();
            }
            return Argument.of(node, function, index, null, argument.height(), place);
        }
        int before = planner.steps;
        int mark = planner.variables.mark();
        Node node = value instanceof Bound.Lambda lambda
                ? planner.statements.routine(lambda.body())
                : planner.operand(value);
        planner.variables.forgetSince(mark);
        Argument.Slots slots = value instanceof Bound.Lambda lambda ? slotsOf(lambda.parameters()) : null;
        int steps = planner.steps - before;
        Node metered = planner.metered(node, before);
        return Argument.of(
                slots == null ? metered : planner.linker.tuning.part(metered, steps),
                function,
                index,
                slots,
                argument.height(),
                place);
    }

    private static Argument.Slots slotsOf(List<Local> parameters) {
        return new Argument.Slots(parameters.isEmpty() ? 0 : parameters.get(0).slot(), parameters.size());
    }

    private static Node fastest(
            PackFunction function, List<Argument> arguments, int writtenZeros, Span place, Settings settings) {
        FastForm form = function.traits().fastForm();
        if (form == Intrinsic.FIRST_PRESENT) {
            return new FirstPresent(arguments.stream().map(Argument::node).toList());
        }
        // Like an operator, a function on everyday numbers costs no more than its node.
        Node onNumbers = form instanceof Intrinsic intrinsic
                ? numberCall(intrinsic, new JavaCall(function, arguments, null, 0, writtenZeros, place), settings)
                : null;
        if (onNumbers != null) {
            return onNumbers;
        }
        Shortcut shortcut = form instanceof Shortcut known
                        && known.suits().test(settings)
                        && arguments.size() == (known.second() == null ? 1 : 2)
                ? known
                : null;
        JavaCall call = new JavaCall(
                function, arguments, shortcut, form == Intrinsic.TOTAL ? 0 : JavaCall.STEPS, writtenZeros, place);
        return arguments.size() <= WideCall.FEW_ARGUMENTS ? call : new WideCall(call, bytesOf(arguments));
    }

    private static @Nullable Node numberCall(Intrinsic intrinsic, JavaCall call, Settings settings) {
        int count = call.arguments().size();
        return switch (intrinsic) {
            case MAGNITUDE -> new NumberCall.Magnitude(call);
            case LEAST, GREATEST ->
                count == 2 && call.arguments().stream().noneMatch(Argument::isDeferred)
                        ? new NumberCall.Extreme(call, intrinsic == Intrinsic.GREATEST)
                        : null;
            case ROUNDING -> rounding(call, settings.rounding());
            case ROUNDING_HALF_EVEN -> rounding(call, RoundingMode.HALF_EVEN);
            case ROUNDING_UP -> rounding(call, RoundingMode.UP);
            case ROUNDING_DOWN -> rounding(call, RoundingMode.DOWN);
            case FLOOR -> count == 1 ? rounding(call, RoundingMode.FLOOR) : null;
            case CEILING -> count == 1 ? rounding(call, RoundingMode.CEILING) : null;
            default -> null;
        };
    }

    private static @Nullable Node rounding(JavaCall call, RoundingMode mode) {
        List<Argument> arguments = call.arguments();
        if (arguments.size() == 1) {
            return new NumberCall.Rounding(call, 0, mode);
        }
        return arguments.size() == 2
                        && arguments.get(1).node() instanceof Constant constant
                        && constant.value() instanceof SmallDecimal places
                        && places.scale() == 0
                        && places.unscaled() >= 0
                        && places.unscaled() <= Digits.IN_LONG
                ? new NumberCall.Rounding(call, places.asInt(), mode)
                : null;
    }

    private static long bytesOf(List<Argument> arguments) {
        long bytes = 0;
        for (Argument argument : arguments) {
            bytes += OperatorPlanner.onlyReads(argument.node()) ? BYTES_PER_READ_ARGUMENT : MemoryCount.NEGLIGIBLE;
        }
        return bytes;
    }
}
