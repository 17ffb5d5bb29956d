package org.abcalc.core.resolve;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.abcalc.Budget;
import org.abcalc.FunctionInfo;
import org.abcalc.Parameter;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.syntax.Arity;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.TokenType;
import org.abcalc.core.value.Names;
import org.jspecify.annotations.Nullable;

/** The rules on names and calls that need no values, with their messages. Compiling and checking share them. */
public final class Misuse {
    private Misuse() {}

    /** Returns the failure for an unknown variable, with the likeliest fix. */
    public static Failure unknownName(
            String name, Span place, Collection<String> candidates, boolean isFunction, @Nullable Budget budget) {
        return UnknownNames.variable(name, place, candidates, isFunction, budget);
    }

    /** Returns the failure for an unknown function, with the likeliest fix. */
    public static Failure unknownFunction(String name, Span place, Collection<String> candidates) {
        return UnknownNames.function(name, place, candidates);
    }

    /** Returns a name as a formula writes it: in square brackets, unless it is plain and no keyword. */
    public static String written(String name) {
        return Names.isPlain(name) && TokenType.keyword(Names.key(name)) == null ? name : "[" + name + "]";
    }

    /** Returns the failure for assigning a constant. */
    public static Failure constantAssigned(String name) {
        return Failure.name(Names.quote(name) + " is a constant and cannot be assigned. Choose another name.");
    }

    /** Returns the warning for a host's variable that takes a constant's place. */
    public static Failure constantHidden(String name) {
        return Failure.name(Names.quote(name) + " is the host's variable here, and not the constant of that name."
                + " To use the constant, rename the variable.");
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
        return Failure.name("The function " + Names.quote(second.name().spelling()) + " is declared twice: here and at "
                        + first.source().span(first.name()) + ". Rename or remove one.")
                .at(second.source().span(second.name()));
    }

    /** Fails unless the call has as many arguments as the function takes, and lambdas just where it takes them. */
    public static void checkCall(Source source, Expr.Invoke call, FunctionInfo function, Arity arity) {
        List<Expr> arguments = call.arguments();
        if (!arity.fits(arguments.size())) {
            List<Parameter> parameters = function.parameters();
            String missing = arguments.size() < arity.least()
                    ? ": '" + parameters.get(arguments.size()).name() + "' is missing"
                    : "";
            throw Failure.type(function.name() + " takes " + arity.inWords() + ", but got " + arguments.size() + missing
                            + ". The signature is " + function.signature() + ".")
                    .at(source.span(call));
        }
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            if (function instanceof PackFunction pack) {
                checkLambda(source, argument, pack, i);
            } else if (argument instanceof Expr.Lambda) {
                throw Failure.type(function.name() + " is a fn, which takes values and no lambda.")
                        .at(source.span(argument));
            }
        }
    }

    private static void checkLambda(Source source, Expr argument, PackFunction function, int index) {
        Parameter parameter = function.parameterAt(index);
        int wanted = parameter.isLambda() ? parameter.lambdaArity() : -1;
        int given = argument instanceof Expr.Lambda lambda ? lambda.parameters().size() : -1;
        if (given < 0 ? !parameter.acceptsValue() : wanted != given) {
            String requirement = switch (wanted) {
                case -1 -> "must be a value, not a lambda ('greater or equal' is written >=)";
                case 1 -> "must be a lambda with one parameter, such as x => x * 2";
                case 2 -> "must be a lambda with two parameters, such as (a; b) => a + b";
                default -> "must be a lambda with " + wanted + " parameters";
            };
            throw Failure.type(function.complaint(index, requirement)).at(source.span(argument));
        }
    }

    /** Returns what a parameter of this type takes, for a message. */
    public static String inWords(ValueType type) {
        return switch (type) {
            case ANY -> "a value";
            case NUMBER -> "a number";
            case INTEGER -> "a whole number";
            case NUMBERS -> "numbers or lists of numbers";
            case PERCENT -> "a percent";
            case BOOLEAN -> "true, false or a number";
            case CHAR -> "one char";
            case STRING -> "a string";
            case DATE -> "a date";
            case PERIOD -> "a period";
            case LIST -> "a list";
            case RECORD -> "a record";
        };
    }
}
