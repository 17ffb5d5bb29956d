package org.abcalc.core.bind;

import java.util.List;
import java.util.function.Supplier;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.DeclaredFunction;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Chunks;
import org.abcalc.core.syntax.Expr;

/** Finds the function of a call: the text's or the session's first, then a library's, then a pack's. */
final class CallBinder {
    private CallBinder() {}

    static Bound call(Expr.Invoke call, BodyBinder walk) {
        Binder binder = walk.binder;
        String key = call.function().key();
        if (binder.isBrokenFunction(key)) {
            return new Bound.UnknownCall(walk.bindAll(call.arguments()), null, call);
        }
        BoundFunction own = binder.ownFunction(key);
        BoundFunction function = own == null ? binder.context.vocabulary().libraryFunction(key) : own;
        if (function != null) {
            return fnCall(call, function, own == null, walk);
        }
        PackFunction pack = binder.context.vocabulary().catalog().function(key);
        if (pack != null) {
            return packCall(call, pack, walk);
        }
        Span place = walk.source.span(call.function());
        return new Bound.UnknownCall(
                walk.bindAll(call.arguments()),
                () -> binder.unknownFunction(call.function().spelling(), place),
                call);
    }

    private static Bound fnCall(Expr.Invoke call, BoundFunction function, boolean entersLibrary, BodyBinder walk) {
        DeclaredFunction info = walk.binder.context.vocabulary().catalog().describe(function.declaration());
        if (entersLibrary) {
            walk.binder.noteCall(info);
        }
        Supplier<Failure> refusal =
                Misuse.ofCall(walk.source, call, info, function.declaration().arity());
        return new Bound.FnCall(
                function, walk.bindAll(call.arguments()), entersLibrary, walk.levels.level(), refusal, call);
    }

    private static Bound packCall(Expr.Invoke written, PackFunction function, BodyBinder walk) {
        Supplier<Failure> refusal = Misuse.ofCall(walk.source, written, function, function.arity());
        Expr.Invoke call = refusal == null ? withoutEmptyEnd(written) : written;
        walk.binder.noteCall(function);
        boolean fits = function.arity().fits(call.arguments().size());
        List<Bound.Argument> arguments = Chunks.withRoomFor(call.arguments().size());
        walk.levels.descend(StackLevels.OF_JAVA_CALL);
        for (Expr expr : call.arguments()) {
            walk.binder.treeBytes += Binder.BYTES_PER_NODE;
            int outer = walk.levels.startPart();
            Bound value;
            if (expr instanceof Expr.Lambda lambda) {
                value = walk.lambda(lambda);
            } else {
                value = fits && function.parameterAt(arguments.size()).isLazy()
                        ? walk.bindRepeating(expr, 0)
                        : walk.bind(expr);
            }
            arguments.add(new Bound.Argument(value, walk.levels.endPart(outer)));
        }
        walk.levels.ascend(StackLevels.OF_JAVA_CALL);
        return new Bound.PackCall(
                function, arguments, refusal == null ? MisreadCalls.refusal(written, function, walk) : refusal, call);
    }

    /** Empty arguments at the end are the same as none. */
    private static Expr.Invoke withoutEmptyEnd(Expr.Invoke call) {
        int count = call.arguments().size();
        while (count > 0 && call.arguments().get(count - 1) instanceof Expr.Omitted) {
            count--;
        }
        return count == call.arguments().size()
                ? call
                : new Expr.Invoke(call.function(), call.arguments().subList(0, count), call.start(), call.end());
    }
}
