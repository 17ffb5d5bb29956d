package org.abcalc.core.bind;

import java.util.function.Supplier;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Refuses the calls of built-in functions that would silently mean something else than their writers do. */
final class MisreadCalls {
    private MisreadCalls() {}

    /** Returns the refusal of a call whose arguments fit and have been bound, if it has one. */
    static @Nullable Supplier<Failure> refusal(Expr.Invoke call, PackFunction function, BodyBinder walk) {
        if (function.builtIn() && function.name().length() == 1 && isProduct(call, walk)) {
            Span name = walk.source.span(call.function());
            return () -> Failure.name(Message.of("call.function-or-product")
                            .with("name", name.text())
                            .with("function", function.name()))
                    .at(name)
                    .fixedBy(name.replacedBy(name.text() + " * "));
        }
        if (function.traits().refusesEmptyEnd() && endsEmpty(call, function, walk.source)) {
            Span end = walk.source.span(
                    call.arguments().get(function.parameters().size() - 2).end(), call.end());
            String separator = end.text().indexOf(';') >= 0 ? ";" : ",";
            return () -> Failure.syntax(
                            function.complaint(function.parameters().size() - 1, Message.of("call.empty-end")))
                    .at(end)
                    .fixedBy(end.replacedBy(separator + " false)"));
        }
        return null;
    }

    /** In {@code n(n + 1)} and {@code t(1 - x)}, the letter is a variable and not the function N or T. */
    private static boolean isProduct(Expr.Invoke call, BodyBinder walk) {
        Expr.Name name = call.function();
        return call.arguments().size() == 1
                && call.arguments().get(0) instanceof Expr.Chain chain
                && chain.links().get(0).operator().level() >= Operator.ADD.level()
                && (name.spelling().equals(name.key()) || walk.knowsVariable(name));
    }

    private static boolean endsEmpty(Expr.Invoke call, PackFunction function, Source source) {
        int last = function.parameters().size() - 1;
        if (call.arguments().size() > last) {
            return call.arguments().get(last) instanceof Expr.Omitted;
        }
        String after = source.span(call.arguments().get(last - 1).end(), call.end())
                .text()
                .strip();
        return after.startsWith(",") || after.startsWith(";");
    }
}
