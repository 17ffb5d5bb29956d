package org.abcalc.core.check;

import java.util.List;
import org.abcalc.Parameter;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.bind.Local;
import org.abcalc.core.bind.WrittenZeros;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.Shape;
import org.abcalc.core.error.Failure;
import org.abcalc.core.resolve.Misuse;
import org.abcalc.core.resolve.PackFunction;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.trait.ResultKind;

/** Follows the calls of functions that are written in Java, by their declarations alone. */
final class PackCallAnalysis {
    private final KindAnalysis analysis;

    PackCallAnalysis(KindAnalysis analysis) {
        this.analysis = analysis;
    }

    int call(Bound.PackCall call, KindWalker walker) {
        PackFunction function = call.function();
        List<Bound> arguments = call.values();
        if (!function.arity().fits(arguments.size())) {
            return unknown(call, walker);
        }
        int plainKinds = KindSet.NONE;
        int[] kinds = new int[arguments.size()];
        PackCallShapes shapes = new PackCallShapes(analysis, call.syntax(), function, walker.body);
        for (int i = 0; i < arguments.size(); i++) {
            if (!isDeferred(function.parameterAt(i), arguments.get(i))) {
                kinds[i] = checkedArgument(arguments.get(i), function, i, shapes, walker);
                plainKinds |= kinds[i];
            }
        }
        KindKeeping keeping = function.traits().kindKeeping();
        if (keeping != null && arguments.stream().noneMatch(Bound.Lambda.class::isInstance)) {
            shapes.finish(plainKinds);
            return ofKindKeeping(keeping, keptKinds(function, 0), kinds, arguments) | (plainKinds & KindSet.NULL);
        }
        // Lambdas and lazy arguments run after the plain ones, in any order and any number of times.
        int lazyKinds = KindSet.NONE;
        Reachability flow = analysis.flow;
        for (int i = 0; i < arguments.size(); i++) {
            Parameter parameter = function.parameterAt(i);
            if (isDeferred(parameter, arguments.get(i))) {
                int catchers = parameter.isLazy() && shapes.mayRecover() ? 1 : 0;
                Reachability.Fork fork = flow.fork();
                flow.loops++;
                flow.catchers += catchers;
                lazyKinds |= checkedArgument(arguments.get(i), function, i, shapes, walker);
                flow.catchers -= catchers;
                flow.loops--;
                flow.rejoin(fork);
            }
        }
        shapes.finish(plainKinds);
        // And, Or and Xor give null for a null among their lazy arguments, or in a list there.
        boolean passesNull =
                function.resultType() == ValueType.BOOLEAN && KindSet.has(lazyKinds, KindSet.NULL | KindSet.LIST);
        return result(function, plainKinds, lazyKinds)
                | (plainKinds & KindSet.NULL)
                | (passesNull ? KindSet.NULL : KindSet.NONE);
    }

    /** The result may be a percent or a period only if each argument that decides it may be one, or may be a list. */
    private static int ofKindKeeping(KindKeeping keeping, int kept, int[] kinds, List<Bound> arguments) {
        int deciding = keeping.quantities() == KindKeeping.ALL ? kinds.length : keeping.quantities();
        int shared = kept;
        int number = KindSet.NONE;
        boolean hasOnlyZeros = true;
        for (int i = 0; i < deciding; i++) {
            if (i < kinds.length && WrittenZeros.isZero(arguments.get(i).syntax())) {
                shared &= KindSet.PERCENT;
                continue;
            }
            hasOnlyZeros = false;
            // A default is a number.
            int given = i < kinds.length ? kinds[i] : KindSet.NUMBER;
            if (KindSet.has(given, KindSet.LIST)) {
                given = KindSet.ANY;
            }
            shared &= given;
            number |= KindSet.has(given, ~(kept | KindSet.NULL)) ? KindSet.NUMBER : KindSet.NONE;
        }
        return shared == KindSet.NONE || hasOnlyZeros ? KindSet.NUMBER : shared | number;
    }

    /** Returns the kinds beside numbers that reach a function as they are. */
    private static int keptKinds(PackFunction function, int index) {
        return (function.keeps(index, Value.Kind.PERCENT) ? KindSet.PERCENT : KindSet.NONE)
                | (function.keeps(index, Value.Kind.PERIOD) ? KindSet.PERIOD : KindSet.NONE);
    }

    private static boolean isDeferred(Parameter parameter, Bound argument) {
        return parameter.isLazy() || argument instanceof Bound.Lambda;
    }

    private static int result(PackFunction function, int plainKinds, int lazyKinds) {
        ResultKind declared = function.traits().resultKind();
        if (declared == null) {
            return KindSet.givenAs(function.resultType());
        }
        return switch (declared) {
            case OF_A_LAZY_ARGUMENT -> lazyKinds | KindSet.NULL;
            case NUMBER_FOR_NUMBERS ->
                KindSet.has(plainKinds, ~(KindSet.NUMBER | KindSet.NULL)) ? KindSet.ANY : KindSet.NUMBER;
        };
    }

    private int checkedArgument(
            Bound argument, PackFunction function, int index, PackCallShapes shapes, KindWalker walker) {
        ValueType type = function.parameterAt(index).type();
        int kinds = withStandIns(
                argument(argument, shapes.lambdaParameters(index), walker), type, keptKinds(function, index));
        shapes.walked(index);
        int given = kinds & ~KindSet.NULL;
        if (given != KindSet.NONE && !KindSet.has(given, KindSet.takenAs(type) | keptKinds(function, index))) {
            walker.body.mismatch(walker.body.span(argument.syntax()), given == kinds, () -> {
                Value.Kind found = KindSet.members(given).get(0);
                return Failure.type(function.mismatch(index, Misuse.inWords(type), found));
            });
        }
        return kinds;
    }

    /** Adds what text and null may become as a numeric argument. A blank that is skipped rules out no kind. */
    private int withStandIns(int given, ValueType type, int kept) {
        if (!KindSet.has(KindSet.givenAs(type), KindSet.NUMBER | KindSet.PERCENT) || type == ValueType.ANY) {
            return given;
        }
        Settings settings = analysis.environment.settings();
        int kinds = given;
        if (settings.numbersFromText() && KindSet.has(kinds, KindSet.STRING | KindSet.CHAR)) {
            kinds |= KindSet.NUMBER | KindSet.PERCENT | KindSet.NULL;
        }
        return settings.nullsAsBlanks() && KindSet.has(kinds, KindSet.NULL) ? kinds | KindSet.NUMBER | kept : kinds;
    }

    /** Walks the arguments of a call that nothing is known about. */
    int unknown(Bound.Call call, KindWalker walker) {
        Reachability.Fork fork = analysis.flow.fork();
        analysis.flow.loops++;
        for (Bound argument : call.values()) {
            argument(argument, List.of(), walker);
        }
        analysis.flow.loops--;
        analysis.flow.rejoin(fork);
        return KindSet.ANY;
    }

    /** Walks an argument, which may be a lambda whose first parameters get values of these shapes. */
    int argument(Bound argument, List<Shape> given, KindWalker walker) {
        if (!(argument instanceof Bound.Lambda lambda)) {
            return walker.walk(argument);
        }
        Local scope = analysis.variables.innermost;
        for (int i = 0; i < lambda.parameters().size(); i++) {
            Shape shape = i < given.size() ? given.get(i) : Shape.ANY;
            analysis.variables.declare(lambda.parameters().get(i), KindSet.ANY, shape, walker.body);
        }
        walker.routine(lambda.body());
        analysis.variables.innermost = scope;

        return KindSet.ANY;
    }
}
