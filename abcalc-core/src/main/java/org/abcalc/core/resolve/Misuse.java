package org.abcalc.core.resolve;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.abcalc.FunctionInfo;
import org.abcalc.Parameter;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.syntax.advice.Arrows;
import org.jspecify.annotations.Nullable;

/** The rules on names and calls that need no values, with their messages. Compiling and checking share them. */
public final class Misuse {
    private Misuse() {}

    /** Returns a name as a formula writes it: in square brackets, unless it is plain and no keyword. */
    public static String written(String name) {
        return Names.isPlain(name) && TokenType.keyword(Names.key(name)) == null ? name : "[" + name + "]";
    }

    /** Returns the failure for assigning a constant. */
    public static Failure constantAssigned(String name) {
        return Failure.name(Message.of("name.constant-assigned").with("name", Names.shorten(name)));
    }

    /** Returns the warning for a host's variable that takes a constant's place. */
    public static Failure constantHidden(String name) {
        return Failure.name(Message.of("name.constant-hidden").with("name", Names.shorten(name)));
    }

    /** Adds a declaration to those of its text or library, and fails if the name is taken. */
    public static void declareOnce(Declaration declaration, Map<String, Declaration> declared) {
        Declaration first = declared.putIfAbsent(declaration.name().key(), declaration);
        if (first != null) {
            throw declaredTwice(first, declaration);
        }
    }

    /** Returns the failure that gives both places of a function. */
    public static Failure declaredTwice(Declaration first, Declaration second) {
        return Failure.name(Message.of("name.duplicate-function")
                        .with("name", Names.shorten(second.name().spelling()))
                        .with("place", first.source().span(first.name())))
                .at(second.source().span(second.name()));
    }

    /** Returns the refusal of a call, unless it has as many arguments as the function takes, and lambdas in their places. */
    public static @Nullable Supplier<Failure> ofCall(
            Source source, Expr.Invoke call, FunctionInfo function, Arity arity) {
        List<Expr> arguments = call.arguments();
        if (!arity.fits(arguments.size())) {
            return () -> wrongCount(function, arity, arguments.size()).at(source.span(call));
        }
        List<Parameter> parameters = null;
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            int index = i;
            if (argument instanceof Expr.Omitted) {
                parameters = parameters == null ? function.parameters() : parameters;
                Parameter parameter = parameters.get(Math.min(i, parameters.size() - 1));
                if (!parameter.isOptional() || parameter.isRest()) {
                    return () -> leftEmpty(function, parameter).at(source.span(argument.start(), argument.start() + 1));
                }
            } else if (function instanceof PackFunction pack && !suits(argument, pack.parameterAt(index))) {
                return () ->
                        wrongLambda(pack, index, arrowAdvice(argument, source)).at(source.span(argument));
            }
            if (!(function instanceof PackFunction) && argument instanceof Expr.Lambda) {
                return () -> Failure.type(Message.of("call.lambda-for-fn").with("function", function.name()))
                        .at(source.span(argument));
            }
        }
        return null;
    }

    private static Failure wrongCount(FunctionInfo function, Arity arity, int count) {
        Message wrong = count < arity.least()
                ? Message.of("call.missing-argument")
                        .with("parameter", function.parameters().get(count).name())
                : Message.of("call.too-many-arguments");
        return Failure.type(wrong.with("function", function.name())
                .with("takes", arity.inWords())
                .with("count", count)
                .then(Message.of("call.signature").with("signature", function.signature())));
    }

    private static Failure leftEmpty(FunctionInfo function, Parameter parameter) {
        return Failure.syntax(Message.of("call.empty-argument")
                .with("function", function.name())
                .with("parameter", parameter.name())
                .then(Message.of("call.signature").with("signature", function.signature())));
    }

    private static boolean suits(Expr argument, Parameter parameter) {
        return argument instanceof Expr.Lambda lambda
                ? parameter.isLambda()
                        && parameter.lambdaArity() == lambda.parameters().size()
                : parameter.acceptsValue();
    }

    private static @Nullable Message arrowAdvice(Expr argument, Source source) {
        return argument instanceof Expr.Lambda lambda && Arrows.isComparison(lambda, source)
                ? Message.of("advice.arrow")
                : null;
    }

    private static Failure wrongLambda(PackFunction function, int index, @Nullable Message advice) {
        Parameter parameter = function.parameterAt(index);
        int wanted = parameter.isLambda() ? parameter.lambdaArity() : -1;
        Message requirement = switch (wanted) {
            case -1 -> Message.of("argument.lambda-unwanted").then(advice);
            case 1 -> Message.of("argument.lambda-of-one");
            case 2 -> Message.of("argument.lambda-of-two");
            default -> Message.of("argument.lambda-of-many").with("count", wanted);
        };
        return Failure.type(function.complaint(index, requirement));
    }

    /** Returns what a parameter of this type takes, for a message. */
    public static Message inWords(ValueType type) {
        return switch (type) {
            case ANY -> Message.of("kind.any");
            case NUMBER -> Message.of("kind.number");
            case INTEGER -> Message.of("kind.whole-number");
            case NUMBERS -> Message.of("kind.numbers");
            case PERCENT -> Message.of("kind.percent");
            case BOOLEAN -> Message.of("kind.condition");
            case CHAR -> Message.of("kind.one-char");
            case STRING -> Message.of("kind.string");
            case DATE -> Message.of("kind.date");
            case PERIOD -> Message.of("kind.period");
            case LIST -> Message.of("kind.list");
            case RECORD -> Message.of("kind.record");
        };
    }
}
