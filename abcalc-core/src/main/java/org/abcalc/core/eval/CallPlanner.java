package org.abcalc.core.eval;

import java.util.List;
import org.abcalc.Parameter;
import org.abcalc.core.resolve.DeclaredFunction;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.resolve.Scope;
import org.abcalc.core.syntax.Expr;

/** Plans a call. A name means the text's or session's function first, then a library's, then a pack's. */
final class CallPlanner {
    /** What a Java function puts on the stack between its call and an argument, in levels of nodes. */
    private static final int LEVELS_OF_JAVA_CALL = 3;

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
        return packCall(call, function);
    }

    private Node userCall(Expr.Invoke call, UserFunction function, boolean entersLibrary) {
        DeclaredFunction info = new DeclaredFunction(function.declaration);
        Misuse.checkCall(planner.source, call, info, function.declaration.arity());
        if (entersLibrary) {
            linker.noteCall(info);
        }
        Node[] arguments = planner.operands(call.arguments());
        return new UserCall(
                function,
                arguments,
                entersLibrary,
                planner.level + 1,
                linker.environment.rules,
                planner.source.span(call));
    }

    private Node packCall(Expr.Invoke call, PackFunction function) {
        Misuse.checkCall(planner.source, call, function, function.arity());
        linker.noteCall(function);
        PackCall.Argument[] arguments = new PackCall.Argument[call.arguments().size()];
        boolean constant = function.isPure();
        planner.level += LEVELS_OF_JAVA_CALL;
        for (int i = 0; i < arguments.length; i++) {
            Parameter parameter = function.parameterAt(i);
            int deferred = parameter.isLazy() || parameter.isLambda() ? 1 : 0;
            planner.anyNumberOfTimes(deferred);
            linker.count(Planner.BYTES_PER_NODE);
            int outerHeight = planner.height;
            planner.height = planner.level;
            arguments[i] = argument(call.arguments().get(i), parameter);
            planner.height = Math.max(planner.height, outerHeight);
            planner.anyNumberOfTimes(-deferred);
            constant &= arguments[i].node instanceof Constant && arguments[i].lambdaSlots == null;
        }
        planner.level -= LEVELS_OF_JAVA_CALL;
        Node node = new PackCall(function, arguments, planner.source.span(call));
        if (arguments.length > WideCall.FEW_ARGUMENTS) {
            node = new WideCall(node, arguments, planner.source.span(call));
        }
        return constant ? linker.folder.fold(node) : node;
    }

    private PackCall.Argument argument(Expr expr, Parameter parameter) {
        int before = planner.steps;
        if (!(expr instanceof Expr.Lambda lambda)) {
            Node node = planner.operand(expr);
            return new PackCall.Argument(
                    parameter.isLazy() ? planner.metered(node, before) : node,
                    parameter,
                    null,
                    planner.height - planner.level,
                    planner.source.span(expr));
        }
        List<Expr.Name> names = lambda.parameters();
        Scope.Local[] locals = new Scope.Local[names.size()];
        int[] slots = new int[names.size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = planner.scope.reserve();
            locals[i] = planner.scope.declare(names.get(i), slots[i]);
        }
        Node body = planner.metered(planner.routine(lambda.body()), before);
        for (Scope.Local local : locals) {
            planner.scope.release(local);
        }
        return new PackCall.Argument(body, parameter, slots, planner.height - planner.level, planner.source.span(expr));
    }
}
