package org.abcalc.core.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.abcalc.FunctionInfo;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Span;
import org.abcalc.core.resolve.DeclaredFunction;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.syntax.Arity;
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

    private final KindAnalysis analysis;
    private final PackCallAnalysis javaCalls;
    private final Map<String, Declaration> declared = new LinkedHashMap<>();
    private final List<Declaration> repeated = new ArrayList<>();
    private final Map<String, Fn> ofText = new HashMap<>();
    private final Map<String, Fn> ofLibraries = new HashMap<>();
    private final List<Fn> met = new ArrayList<>();
    private final Deque<Fn> waiting = new ArrayDeque<>();
    private long followedChars;

    /** What is known about a {@code fn}. */
    private static final class Fn {
        final Declaration declaration;
        final Arity arity;
        final WalkedBody.@Nullable Outsider outsider;
        boolean isRunning;
        boolean mustCatchUp;

        /** The kinds of the arguments of its recursive calls, if it has any, and of their results. */
        int @Nullable [] recursiveArguments;

        int recursiveResult;

        Fn(Declaration declaration, WalkedBody.@Nullable Outsider outsider) {
            this.declaration = declaration;
            this.arity = declaration.arity();
            this.outsider = outsider;
        }
    }

    CallAnalysis(KindAnalysis analysis) {
        this.analysis = analysis;
        this.javaCalls = new PackCallAnalysis(analysis);
        for (Declaration declaration : analysis.script.functions()) {
            Fn function = meet(declaration, null);
            if (declared.putIfAbsent(declaration.name().key(), declaration) == null) {
                ofText.put(declaration.name().key(), function);
            } else {
                repeated.add(declaration);
            }
        }
    }

    private Fn meet(Declaration declaration, WalkedBody.@Nullable Outsider outsider) {
        Fn function = new Fn(declaration, outsider);
        met.add(function);
        waiting.add(function);
        return function;
    }

    void startPass() {
        followedChars = 0;
        waiting.clear();
        waiting.addAll(met);
        for (Declaration second : repeated) {
            Declaration first =
                    Objects.requireNonNull(declared.get(second.name().key()));
            analysis.problems.add(
                    second.source().span(second.name()), "twice", true, () -> Misuse.declaredTwice(first, second));
        }
    }

    /** Walks the bodies of the text's functions, and of all others that they or the text name. */
    void walkBodies() {
        if (analysis.pass == 0 && !met.isEmpty()) {
            analysis.learn();
        }
        while (!waiting.isEmpty()) {
            Fn function = waiting.remove();
            WalkedBody.Purpose purpose =
                    function.mustCatchUp ? WalkedBody.Purpose.CATCH_UP : WalkedBody.Purpose.INSPECT;
            enter(
                    function,
                    new WalkedBody(function.declaration.source(), purpose, false, function.outsider),
                    new int[0],
                    List.of());
            analysis.paths.forgetSince(0);
            int[] arguments = function.recursiveArguments;
            if (arguments != null && analysis.pass > 0) {
                WalkedBody body = new WalkedBody(
                        function.declaration.source(), WalkedBody.Purpose.RECURSE, true, function.outsider);
                List<Shape> shapes = analysis.shapes.calls.recursiveArguments(function.declaration);
                function.recursiveResult =
                        widened(function.recursiveResult, enter(function, body, arguments.clone(), shapes));
                analysis.paths.forgetSince(0);
            }
        }
    }

    private int widened(int kinds, int more) {
        if ((more & ~kinds) != 0) {
            analysis.learn();
        }
        return kinds | more;
    }

    boolean exists(String key) {
        return declared.containsKey(key)
                || analysis.host.functions().containsKey(key)
                || analysis.environment.function(key) != null
                || isBroken(key);
    }

    private boolean isBroken(String key) {
        return analysis.broken != null && !declared.containsKey(key) && analysis.broken.declares(key);
    }

    int call(Expr.Invoke call, KindWalker at) {
        String key = call.function().key();
        if (!at.body.isLibrary() && isBroken(key)) {
            return javaCalls.unknown(call, at);
        }
        Fn function = find(key, at.body.shown(at.span(call)), at.body.isLibrary());
        PackFunction pack = function == null || at.body.isLibrary()
                ? analysis.environment.catalog().function(key)
                : null;
        if (function == null && pack != null) {
            check(call, pack, pack.arity(), at);
            return javaCalls.call(call, pack, at);
        }
        if (function == null) {
            reportUnknown(call.function(), at);
            return javaCalls.unknown(call, at);
        }
        check(call, new DeclaredFunction(function.declaration), function.arity, at);
        // In a library, a pack's name may or may not be hidden yet by another library's function.
        if (pack != null || !function.arity.fits(call.arguments().size())) {
            analysis.variables.loseTrack();
            return javaCalls.unknown(call, at);
        }
        int[] arguments = new int[call.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = javaCalls.argument(call.arguments().get(i), List.of(), at);
        }
        return function.isRunning ? recurse(function, arguments, at) : follow(function, arguments, call, at);
    }

    private @Nullable Fn find(String key, Span call, boolean fromLibrary) {
        Fn function = fromLibrary ? null : ofText.get(key);
        Declaration inherited = fromLibrary ? null : analysis.host.functions().get(key);
        if (function == null && inherited != null) {
            function = meet(inherited, new WalkedBody.Outsider(inherited.name().spelling(), false, call));
            ofText.put(key, function);
        }
        if (function == null && analysis.environment.function(key) instanceof DeclaredFunction library) {
            function = ofLibraries.computeIfAbsent(
                    key, unused -> meet(library.declaration(), new WalkedBody.Outsider(library.name(), true, call)));
        }
        return function;
    }

    private void check(Expr.Invoke call, FunctionInfo function, Arity arity, KindWalker at) {
        if (at.body.isCalled()
                || at.body.isLibrary()
                || !analysis.problems.hasRoomAt(at.body.shown(at.span(call)).offset(), true)
                || (analysis.broken != null && call.arguments().stream().anyMatch(Expr.Invalid.class::isInstance))) {
            return;
        }
        Supplier<Failure> refusal = Misuse.ofCall(at.body.source(), call, function, arity);
        if (refusal != null) {
            Failure failure = refusal.get();
            at.refuse((Span) failure.place().orElseThrow(), failure);
        }
    }

    /** Returns the built-in function that a name means, if it means one. */
    @Nullable
    PackFunction builtIn(String key) {
        return !declared.containsKey(key)
                        && !analysis.host.functions().containsKey(key)
                        && analysis.environment.function(key) instanceof PackFunction function
                        && function.builtIn()
                ? function
                : null;
    }

    /** Tells whether a name means a built-in function that does nothing but give a value. */
    boolean isPureBuiltIn(String key) {
        PackFunction function = builtIn(key);
        return function != null && function.isPure() && !function.traits().alwaysFails();
    }

    /** Tells whether a name means a Java function that gives a boolean. */
    boolean isTest(String key, KindWalker at) {
        boolean isOwn = !at.body.isLibrary()
                && (declared.containsKey(key) || analysis.host.functions().containsKey(key));
        return !isOwn
                && analysis.environment.function(key) instanceof PackFunction function
                && function.resultType() == ValueType.BOOLEAN;
    }

    void reportUnknown(Expr.Name name, KindWalker at) {
        Span place = at.span(name);
        at.report(place, "function", true, () -> {
            List<String> candidates = new ArrayList<>();
            for (Map<String, Declaration> known : List.of(declared, analysis.host.functions())) {
                known.values().stream()
                        .limit(VariableAnalysis.MOST_CANDIDATES)
                        .forEach(
                                declaration -> candidates.add(declaration.name().spelling()));
            }
            candidates.addAll(analysis.environment.functionNames());
            return analysis.environment.catalog().unknownFunction(name.spelling(), place, candidates);
        });
    }

    private int follow(Fn function, int[] arguments, Expr.Invoke call, KindWalker at) {
        if (analysis.depth > DEEPEST_FOLLOWED || followedChars > MOST_FOLLOWED_CHARS) {
            skip(function, true, at);
            return KindSet.ANY;
        }
        WalkedBody.Outsider outsider = function.outsider == null
                ? null
                : new WalkedBody.Outsider(
                        function.outsider.name(), function.outsider.isLibrary(), at.body.shown(at.span(call)));
        followedChars +=
                function.declaration.body().end() - function.declaration.name().start();
        WalkedBody body = new WalkedBody(function.declaration.source(), at.body.purpose(), true, outsider);
        int kinds = enter(function, body, arguments, analysis.shapes.calls.arguments());
        analysis.shapes.calls.returned(function.declaration);
        return kinds;
    }

    private int recurse(Fn function, int[] arguments, KindWalker at) {
        List<Declaration.Formal> parameters = function.declaration.parameters();
        analysis.shapes.calls.recursed(
                function.declaration,
                followedChars <= MOST_FOLLOWED_CHARS && at.body.purpose() != WalkedBody.Purpose.INSPECT);
        if (followedChars > MOST_FOLLOWED_CHARS) {
            skip(function, true, at);
            return KindSet.ANY;
        }
        followedChars += parameters.size();
        int[] kinds = Arrays.copyOf(arguments, parameters.size());
        boolean computesDefault = false;
        for (int i = arguments.length; i < kinds.length; i++) {
            kinds[i] = parameters.get(i).fallback() instanceof Expr.Literal literal
                    ? KindSet.of(literal.value().kind())
                    : KindSet.ANY;
            computesDefault |= kinds[i] == KindSet.ANY;
        }
        // The call under way reads all that this one can, but for the defaults.
        skip(function, computesDefault, at);
        WalkedBody.Purpose purpose = at.body.purpose();
        if (analysis.assumesWorst || (purpose != WalkedBody.Purpose.RUN && purpose != WalkedBody.Purpose.RECURSE)) {
            return KindSet.ANY;
        }
        if (function.recursiveArguments == null) {
            function.recursiveArguments = new int[kinds.length];
            analysis.learn();
        }
        for (int i = 0; i < kinds.length; i++) {
            function.recursiveArguments[i] = widened(function.recursiveArguments[i], kinds[i]);
        }
        return function.recursiveResult;
    }

    /** Passes a call without following it. */
    private void skip(Fn function, boolean mayReadMore, KindWalker at) {
        if (!at.body.mayRun()) {
            return;
        }
        analysis.variables.loseTrack();
        if (mayReadMore && !function.mustCatchUp) {
            function.mustCatchUp = true;
            waiting.add(function);
        }
    }

    private int enter(Fn function, WalkedBody body, int[] arguments, List<Shape> shapes) {
        KindWalker walker = new KindWalker(analysis, body);
        List<Declaration.Formal> parameters = function.declaration.parameters();
        function.isRunning = true;
        for (int i = 0; i < parameters.size(); i++) {
            Expr fallback = parameters.get(i).fallback();
            int kinds = i < arguments.length ? arguments[i] : KindSet.ANY;
            Shape shape = i < shapes.size() ? shapes.get(i) : Shape.ANY;
            if (i >= arguments.length && fallback != null) {
                kinds = body.isCalled() ? walker.routine(fallback) : optionalDefault(fallback, walker);
                shape = analysis.shapes.latest().or(body.isCalled() ? KindSet.NONE : KindSet.ANY);
            }
            analysis.variables.bind(parameters.get(i).name(), kinds, shape, walker);
        }
        int kinds = walker.routine(function.declaration.body());
        function.isRunning = false;
        return kinds;
    }

    private int optionalDefault(Expr fallback, KindWalker walker) {
        Reachability.Fork fork = analysis.paths.fork();
        walker.routine(fallback);
        analysis.paths.rejoin(fork);
        return KindSet.ANY;
    }
}
