package org.abcalc.core.plan;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.abcalc.Parameter;
import org.abcalc.ValueType;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.resolve.DeclaredFunction;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.resolve.Uses;
import org.abcalc.core.run.Argument;
import org.abcalc.core.run.Constant;
import org.abcalc.core.run.ControlNodes;
import org.abcalc.core.run.FastCall;
import org.abcalc.core.run.HotSpot;
import org.abcalc.core.run.JavaCall;
import org.abcalc.core.run.LambdaNodes;
import org.abcalc.core.run.Node;
import org.abcalc.core.run.OperatorNodes;
import org.abcalc.core.run.PrimitiveNodes;
import org.abcalc.core.run.UserCall;
import org.abcalc.core.run.UserFunction;
import org.abcalc.core.run.VariableNodes;
import org.abcalc.core.run.WideCall;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.trait.FastForm;
import org.abcalc.core.trait.Intrinsic;
import org.abcalc.core.trait.Shortcut;
import org.jspecify.annotations.Nullable;

/** Plans a call. A name means the text's or session's function first, then a library's, then a pack's. */
final class CallPlanner {
    /** What a Java function puts on the stack between its call and an argument, in levels of nodes. */
    private static final int LEVELS_OF_JAVA_CALL = 3;

    /** So many arguments of {@code Coalesce} can become nested nodes within the levels that a call is counted for. */
    private static final int NESTED_FALLBACKS = LEVELS_OF_JAVA_CALL + 1;

    private final Planner planner;
    private final Linker linker;

    CallPlanner(Planner planner) {
        this.planner = planner;
        this.linker = planner.linker;
    }

    Node call(Expr.Invoke call) {
        String key = call.function().key();
        UserFunction own = linker.function(key);
        if (own != null) {
            return userCall(call, own, false);
        }
        UserFunction library = linker.environment.libraryFunction(key);
        if (library != null) {
            return userCall(call, library, true);
        }
        PackFunction function = linker.environment.catalog().function(key);
        if (function == null) {
            throw linker.unknownFunction(planner.source, call.function());
        }
        return javaCall(call, function);
    }

    private Node userCall(Expr.Invoke call, UserFunction function, boolean entersLibrary) {
        DeclaredFunction info = new DeclaredFunction(function.declaration());
        Misuse.checkCall(planner.source, call, info, function.declaration().arity());
        if (entersLibrary) {
            linker.noteCall(info);
        }
        linker.callsUserFunctions = true;
        List<Node> arguments = planner.operands(call.arguments());
        return UserCall.of(
                function,
                arguments,
                entersLibrary,
                planner.level + 1 + HotSpot.LEVELS,
                linker.environment.settings(),
                planner.source.span(call));
    }

    private Node javaCall(Expr.Invoke call, PackFunction function) {
        Misuse.checkCall(planner.source, call, function, function.arity());
        linker.noteCall(function);
        List<Argument> arguments = new ArrayList<>(call.arguments().size());
        boolean constant = function.isPure();
        planner.level += LEVELS_OF_JAVA_CALL;
        for (Expr expr : call.arguments()) {
            linker.count(Planner.BYTES_PER_NODE);
            int outerHeight = planner.height;
            planner.height = planner.level;
            Argument argument = argument(expr, function, arguments.size());
            planner.height = Math.max(planner.height, outerHeight);
            constant &= argument.node() instanceof Constant && argument.lambdaSlots() == null;
            arguments.add(argument);
        }
        planner.level -= LEVELS_OF_JAVA_CALL;
        if (function.resultType() == ValueType.BOOLEAN) {
            planner.latestTest = call;
        }
        Node node = fastest(JavaCall.of(function, arguments, planner.source.span(call)));
        for (Argument argument : arguments) {
            Argument.Slots slots = argument.lambdaSlots();
            node = slots == null ? node : new VariableNodes.Forget(node, slots.first(), slots.count());
        }
        return constant ? linker.folder.fold(node) : node;
    }

    private Argument argument(Expr expr, PackFunction function, int index) {
        Parameter parameter = function.parameterAt(index);
        int deferred = parameter.isLazy() || expr instanceof Expr.Lambda ? 1 : 0;
        int before = planner.steps;
        planner.anyNumberOfTimes(deferred);
        Node node;
        Argument.Slots slots = null;
        if (expr instanceof Expr.Lambda lambda) {
            List<Scope.Local> locals = new ArrayList<>();
            for (Expr.Name name : lambda.parameters()) {
                locals.add(planner.scope.declare(name, planner.scope.reserve()));
            }
            slots = locals.isEmpty()
                    ? new Argument.Slots(0, 0, new Uses())
                    : new Argument.Slots(
                            locals.get(0).slot(),
                            locals.size(),
                            locals.get(locals.size() - 1).uses());
            planner.level += HotSpot.LEVELS;
            node = new HotSpot(planner.metered(planner.routine(lambda.body()), before));
            planner.level -= HotSpot.LEVELS;
            for (Scope.Local local : locals) {
                planner.scope.release(local);
            }
        } else {
            node = parameter.isLazy() ? planner.metered(planner.operand(expr), before) : planner.operand(expr);
        }
        planner.anyNumberOfTimes(-deferred);
        return Argument.of(node, function, index, slots, planner.height - planner.level, planner.source.span(expr));
    }

    /** Returns the fast form of a call, if its function has one for such arguments. */
    private Node fastest(JavaCall call) {
        FastForm fastForm = call.function().traits().fastForm();
        if (fastForm instanceof Shortcut form && form.suits().test(linker.environment.settings())) {
            return FastCall.of(form, call, linker.environment.run.types());
        }
        Intrinsic primitive = fastForm instanceof Intrinsic intrinsic ? intrinsic : null;
        if (primitive == Intrinsic.FIRST_PRESENT && call.count() <= NESTED_FALLBACKS) {
            return firstPresent(call.arguments(), 0);
        }
        if (primitive == Intrinsic.FOLDING) {
            return new LambdaNodes.Folding(call);
        }
        if (primitive == null || call.count() > 2) {
            return WideCall.around(call);
        }
        Node first = call.arguments().get(0).node();
        Node second = call.count() == 2 ? call.arguments().get(1).node() : null;
        return switch (primitive) {
            case MAGNITUDE -> new PrimitiveNodes.Magnitude(first, call);
            case LEAST, GREATEST ->
                second == null
                        ? call
                        : new PrimitiveNodes.Extreme(first, second, primitive == Intrinsic.GREATEST, call);
            case FIRST_PRESENT, FOLDING -> call;
            case TOTAL -> second == null ? new PrimitiveNodes.Total(first, call) : call;
            case MAPPING -> new LambdaNodes.Mapping(call);
            case FILTERING -> new LambdaNodes.Filtering(call);
            case FOR_SOME, FOR_ALL -> new LambdaNodes.Seeking(call, primitive == Intrinsic.FOR_SOME);
            case ROUNDING ->
                rounding(call, first, second, linker.environment.settings().rounding());
            case ROUNDING_HALF_EVEN -> rounding(call, first, second, RoundingMode.HALF_EVEN);
            case ROUNDING_UP -> rounding(call, first, second, RoundingMode.UP);
            case ROUNDING_DOWN -> rounding(call, first, second, RoundingMode.DOWN);
            case FLOOR -> second == null ? rounding(call, first, null, RoundingMode.FLOOR) : call;
            case CEILING -> second == null ? rounding(call, first, null, RoundingMode.CEILING) : call;
        };
    }

    private static Node rounding(JavaCall call, Node operand, @Nullable Node places, RoundingMode mode) {
        if (places == null) {
            return rounding(call, operand, 0, mode);
        }
        return places instanceof Constant constant
                        && constant.value() instanceof SmallDecimal count
                        && count.scale() == 0
                        && count.unscaled() >= 0
                        && count.unscaled() <= Digits.IN_LONG
                ? rounding(call, operand, count.asInt(), mode)
                : call;
    }

    private static Node firstPresent(List<Argument> arguments, int from) {
        Node first = arguments.get(from).node();
        return from == arguments.size() - 1
                ? first
                : new ControlNodes.FirstPresent(first, firstPresent(arguments, from + 1));
    }

    private static Node rounding(JavaCall call, Node operand, int places, RoundingMode mode) {
        PrimitiveNodes.Rounding rounding = new PrimitiveNodes.Rounding(operand, places, mode, call);
        return operand instanceof OperatorNodes.Divide division
                ? new PrimitiveNodes.RoundedQuotient(division, rounding)
                : rounding;
    }
}
