package org.abcalc.core.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.BoundFunction;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Follows calls. A call of a {@code fn} is followed into its body with the kinds of its arguments, as far as a budget
 * goes; and each body is also walked once for any arguments.
 */
final class CallAnalysis {
    private static final int DEEPEST_FOLLOWED = 100;
    private static final long MOST_FOLLOWED_CHARS = 500_000;

    /** Stands for the kinds of an argument that is left empty. */
    private static final int OMITTED = -1;

    private final KindAnalysis analysis;
    private final PackCallAnalysis javaCalls;
    private final Map<BoundFunction, Fn> met = new LinkedHashMap<>();
    private final Deque<Fn> waiting = new ArrayDeque<>();
    private long followedChars;

    /** What is known about a {@code fn}. */
    private static final class Fn {
        final BoundFunction bound;
        final Declaration declaration;
        final WalkedBody.@Nullable OutsideCall outsideCall;
        boolean isRunning;

        /** Whether a call of it was not followed, so that all it may read still has to be noted. */
        boolean hasSkippedCall;

        /** The kinds of the arguments of its recursive calls, if it has any, and of their results. */
        int @Nullable [] recursiveArguments;

        int recursiveResult;

        /** The shapes of those arguments; null until a recursive call is met where shapes are followed. */
        @Nullable
        List<GrowingShape> recursiveShapes;

        Fn(BoundFunction bound, WalkedBody.@Nullable OutsideCall outsideCall) {
            this.bound = bound;
            this.declaration = bound.declaration();
            this.outsideCall = outsideCall;
        }
    }

    CallAnalysis(KindAnalysis analysis) {
        this.analysis = analysis;
        this.javaCalls = new PackCallAnalysis(analysis);
        analysis.text.ownFunctions().forEach(function -> met.put(function, new Fn(function, null)));
    }

    void startPass() {
        followedChars = 0;
        waiting.clear();
        waiting.addAll(met.values());
        for (Failure forbidden : analysis.text.forbidden()) {
            analysis.problems.add(Span.of(forbidden.place().orElseThrow()), "forbidden", true, () -> forbidden);
        }
        for (BoundText.Repeated repeated : analysis.text.repeated()) {
            Declaration second = repeated.function().declaration();
            analysis.problems.add(second.source().span(second.name()), "twice", true, repeated.refusal());
        }
    }

    /** Walks the bodies of the text's functions, and of all others that they or the text name. */
    void walkBodies() {
        if (analysis.pass == 0 && !met.isEmpty()) {
            analysis.needAnotherPass();
        }
        while (!waiting.isEmpty()) {
            Fn function = waiting.remove();
            WalkedBody.Purpose purpose =
                    function.hasSkippedCall ? WalkedBody.Purpose.SKIPPED_CALL : WalkedBody.Purpose.ANY_CALL;
            enter(
                    function,
                    new WalkedBody(analysis, function.declaration.source(), purpose, false, function.outsideCall),
                    new int[0],
                    List.of());
            analysis.flow.forgetSince(0);
            int[] arguments = function.recursiveArguments;
            if (arguments != null && analysis.pass > 0) {
                WalkedBody body = new WalkedBody(
                        analysis,
                        function.declaration.source(),
                        WalkedBody.Purpose.RECURSIVE_CALL,
                        true,
                        function.outsideCall);
                List<Shape> shapes = function.recursiveShapes == null
                        ? List.of()
                        : function.recursiveShapes.stream()
                                .map(GrowingShape::get)
                                .toList();
                function.recursiveResult =
                        widened(function.recursiveResult, enter(function, body, arguments.clone(), shapes));
                analysis.flow.forgetSince(0);
            }
        }
    }

    private int widened(int kinds, int more) {
        if ((more & ~kinds) != 0) {
            analysis.needAnotherPass();
        }
        return kinds | more;
    }

    int call(Bound.Call call, KindWalker walker) {
        WalkedBody at = walker.body;
        if (call instanceof Bound.PackCall pack) {
            report(pack.refusal(), call.syntax(), at);
            return javaCalls.call(pack, walker);
        } else if (call instanceof Bound.FnCall fn) {
            report(fn.refusal(), call.syntax(), at);
            return fnCall(fn, walker);
        } else if (call instanceof Bound.UnknownCall unknown && unknown.refusal() != null) {
            at.report(at.span(call.syntax().function()), "function", true, unknown.refusal());
        }
        return javaCalls.unknown(call, walker);
    }

    /** Reports wrong arguments, unless one of them could not be parsed. */
    private void report(@Nullable Supplier<Failure> refusal, Expr.Invoke call, WalkedBody at) {
        if (refusal != null
                && !at.isCalled()
                && !at.isLibrary()
                && analysis.problems.hasRoomAt(at.offset(call), true)
                && call.arguments().stream().noneMatch(Expr.Invalid.class::isInstance)) {
            Failure failure = refusal.get();
            at.report((Span) failure.place().orElseThrow(), failure.reason(), true, () -> failure);
        }
    }

    private int fnCall(Bound.FnCall call, KindWalker walker) {
        WalkedBody at = walker.body;
        Fn function = met.get(call.function());
        if (function == null) {
            String name = call.function().declaration().name().spelling();
            boolean isLibrary = call.entersLibrary() || at.isLibrary();
            function = new Fn(
                    call.function(), new WalkedBody.OutsideCall(name, isLibrary, at.shown(at.span(call.syntax()))));
            met.put(call.function(), function);
            waiting.add(function);
        }
        if (!function.declaration.arity().fits(call.values().size())) {
            analysis.variables.loseTrack();
            return javaCalls.unknown(call, walker);
        }
        int[] arguments = new int[call.values().size()];
        for (int i = 0; i < arguments.length; i++) {
            int kinds = javaCalls.argument(call.values().get(i), List.of(), walker);
            arguments[i] = call.values().get(i).isOmitted() ? OMITTED : kinds;
        }
        if (function.isRunning && analysis.shapes.isOn()) {
            // The recursive walk has no default in the place of an empty argument.
            for (int i = 0; i < arguments.length; i++) {
                if (!isGiven(arguments, i)) {
                    analysis.shapes.operands().set(i, Shape.ANY);
                }
            }
        }
        return function.isRunning ? recurse(function, arguments, at) : follow(function, arguments, call.syntax(), at);
    }

    private int follow(Fn function, int[] arguments, Expr.Invoke call, WalkedBody at) {
        if (analysis.depth > DEEPEST_FOLLOWED || followedChars > MOST_FOLLOWED_CHARS) {
            skip(function, true, at);
            return KindSet.ANY;
        }
        WalkedBody.OutsideCall outsideCall = function.outsideCall == null
                ? null
                : new WalkedBody.OutsideCall(
                        function.outsideCall.name(), function.outsideCall.isLibrary(), at.shown(at.span(call)));
        followedChars +=
                function.declaration.body().end() - function.declaration.name().start();
        WalkedBody body = new WalkedBody(analysis, function.declaration.source(), at.purpose(), true, outsideCall);
        ShapeAnalysis shapes = analysis.shapes;
        int kinds = enter(function, body, arguments, List.copyOf(shapes.operands()));
        if (function.recursiveShapes != null) {
            // The shape of a recursive call's result is not followed.
            shapes.rules.readWhole(shapes.latest());
        }
        if (shapes.isOn()) {
            shapes.decide(shapes.latest());
        }
        return kinds;
    }

    private int recurse(Fn function, int[] arguments, WalkedBody at) {
        List<Declaration.Formal> parameters = function.declaration.parameters();
        if (analysis.shapes.isOn()) {
            noteShapes(function, followedChars <= MOST_FOLLOWED_CHARS && at.purpose() != WalkedBody.Purpose.ANY_CALL);
        }
        if (followedChars > MOST_FOLLOWED_CHARS) {
            skip(function, true, at);
            return KindSet.ANY;
        }
        followedChars += parameters.size();
        int[] kinds = Arrays.copyOf(arguments, parameters.size());
        boolean computesDefault = false;
        for (int i = 0; i < kinds.length; i++) {
            if (isGiven(arguments, i)) {
                continue;
            }
            kinds[i] = parameters.get(i).fallback() instanceof Expr.Literal literal
                    ? KindSet.of(literal.value().kind())
                    : KindSet.ANY;
            computesDefault |= kinds[i] == KindSet.ANY;
        }
        // The outer call of this function already notes all that this one can read, except in computed defaults.
        skip(function, computesDefault, at);
        WalkedBody.Purpose purpose = at.purpose();
        if (analysis.assumesWorst
                || (purpose != WalkedBody.Purpose.RUN && purpose != WalkedBody.Purpose.RECURSIVE_CALL)) {
            return KindSet.ANY;
        }
        if (function.recursiveArguments == null) {
            function.recursiveArguments = new int[kinds.length];
            analysis.needAnotherPass();
        }
        for (int i = 0; i < kinds.length; i++) {
            function.recursiveArguments[i] = widened(function.recursiveArguments[i], kinds[i]);
        }
        return function.recursiveResult;
    }

    /** Notes the shapes of a recursive call's arguments, for the walk that stands for all such calls. */
    private void noteShapes(Fn function, boolean isFollowedLater) {
        List<GrowingShape> known = function.recursiveShapes == null ? new ArrayList<>() : function.recursiveShapes;
        function.recursiveShapes = known;
        List<Shape> arguments = analysis.shapes.readPaths == null ? analysis.shapes.operands() : List.of();
        for (int i = 0; isFollowedLater && i < function.bound.parameters().size(); i++) {
            if (i == known.size()) {
                known.add(new GrowingShape(analysis));
            }
            known.get(i).add(i < arguments.size() ? arguments.get(i) : Shape.ANY);
        }
    }

    /** Passes a call without following it. */
    private void skip(Fn function, boolean mayReadMore, WalkedBody at) {
        if (!at.mayRun()) {
            return;
        }
        analysis.variables.loseTrack();
        if (mayReadMore && !function.hasSkippedCall) {
            function.hasSkippedCall = true;
            waiting.add(function);
        }
    }

    private int enter(Fn function, WalkedBody body, int[] arguments, List<Shape> shapes) {
        KindWalker walker = new KindWalker(body);
        List<BoundFunction.Formal> parameters = function.bound.parameters();
        function.isRunning = true;
        analysis.variables.innermost = null;
        for (int i = 0; i < parameters.size(); i++) {
            Bound fallback = parameters.get(i).fallback();
            int kinds = isGiven(arguments, i) ? arguments[i] : KindSet.ANY;
            Shape shape = i < shapes.size() ? shapes.get(i) : Shape.ANY;
            if (!isGiven(arguments, i) && fallback != null) {
                kinds = body.isCalled() ? walker.routine(fallback) : optionalDefault(fallback, walker);
                shape = analysis.shapes.latest().or(body.isCalled() ? KindSet.NONE : KindSet.ANY);
            }
            analysis.variables.declare(parameters.get(i).local(), kinds, shape, body);
        }
        int kinds = walker.routine(function.bound.body());
        function.isRunning = false;
        return kinds;
    }

    private static boolean isGiven(int[] arguments, int index) {
        return index < arguments.length && arguments[index] != OMITTED;
    }

    private int optionalDefault(Bound fallback, KindWalker walker) {
        Reachability.Fork fork = analysis.flow.fork();
        walker.routine(fallback);
        analysis.flow.rejoin(fork);
        return KindSet.ANY;
    }
}
