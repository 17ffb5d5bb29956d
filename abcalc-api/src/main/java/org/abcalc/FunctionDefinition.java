package org.abcalc;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A function written in Java, declared once: argument checks, messages, constant folding, completion and reference
 * pages all come from it. {@link FunctionProvider} shows one. Immutable, and serializable if its body is.
 */
public final class FunctionDefinition implements FunctionInfo, Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final List<String> aliases;
    private final String category;
    private final List<Parameter> parameters;
    private final ValueType resultType;
    private final String description;
    private final Map<String, String> examples;
    private final boolean pure;
    private final Body body;

    private FunctionDefinition(Builder builder, Body body) {
        this.name = builder.name;
        this.aliases = builder.aliases;
        this.category = builder.category;
        this.parameters = List.copyOf(builder.parameters);
        this.resultType = builder.resultType;
        this.description = builder.description;
        this.examples = Collections.unmodifiableMap(new LinkedHashMap<>(builder.examples));
        this.pure = builder.pure;
        this.body = Objects.requireNonNull(body, "body");
    }

    /**
     * Starts a declaration, which {@link Builder#body} ends.
     *
     * @param name letters, digits and {@code _}, not starting with a digit; or several such words with dots
     *     between them, of which the later ones may start with a digit
     * @param aliases other names for the same function
     */
    public static Builder named(String name, String... aliases) {
        return new Builder(name, List.of(aliases));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> aliases() {
        return aliases;
    }

    /** Returns the declared category, or an empty string: {@link Calculator#functions()} then gives the pack's name. */
    @Override
    public String category() {
        return category;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public ValueType resultType() {
        return resultType;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Map<String, String> examples() {
        return examples;
    }

    @Override
    public boolean isPure() {
        return pure;
    }

    /** Returns the code that computes the result. */
    public Body body() {
        return body;
    }

    /** Returns the signature. */
    @Override
    public String toString() {
        return signature();
    }

    /** The code of a function. Many threads may run it at once. */
    @FunctionalInterface
    public interface Body {
        /**
         * Computes the result.
         *
         * @param call the arguments and the calculator's services
         * @return anything that {@link Value#of} takes
         * @throws Exception a {@link CalculatorException} keeps its kind; any other becomes the cause of a HOST error
         */
        @Nullable
        Object apply(Call call) throws Exception;
    }

    /** Collects a declaration. A declaration that makes no sense is an {@link IllegalArgumentException}. */
    public static final class Builder {
        private static final Pattern NAME =
                Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+(?:\\.[\\p{L}\\p{M}\\p{Nd}_]++)*+");

        private final String name;
        private final List<String> aliases;
        private final List<Parameter> parameters = new ArrayList<>();
        private final Map<String, String> examples = new LinkedHashMap<>();
        private String category = "";
        private ValueType resultType = ValueType.ANY;
        private String description = "";
        private boolean pure;

        private Builder(String name, List<String> aliases) {
            requireName(name);
            for (String alias : aliases) {
                requireName(alias);
            }
            this.name = name;
            this.aliases = aliases;
        }

        private static void requireName(String name) {
            if (!NAME.matcher(name).matches()) {
                throw new IllegalArgumentException("'" + name
                        + "' cannot name a function. Use letters, digits, _ and inner dots, and start with a letter.");
            }
        }

        /** Sets the heading that the function is listed under, in place of its pack's name. */
        public Builder category(String category) {
            this.category = Objects.requireNonNull(category, "category");
            return this;
        }

        /** Adds a required parameter. */
        public Builder parameter(String name, ValueType type) {
            return parameter(Parameter.of(name, type));
        }

        /** Adds any parameter. Required ones come first, then optional ones, and a rest parameter last. */
        public Builder parameter(Parameter parameter) {
            if (!parameters.isEmpty()) {
                Parameter last = parameters.get(parameters.size() - 1);
                if (last.isRest() || (last.isOptional() && !parameter.isOptional())) {
                    throw new IllegalArgumentException(name + ": '" + parameter + "' cannot follow '" + last + "'.");
                }
            }
            parameters.add(parameter);
            return this;
        }

        /** Adds a parameter that may be left out; {@link Call#has} tells whether it was. */
        public Builder optional(String name, ValueType type) {
            return parameter(Parameter.of(name, type).optional());
        }

        /** Adds a parameter that has this value when it is left out. */
        public Builder optional(String name, ValueType type, @Nullable Object defaultValue) {
            return parameter(Parameter.of(name, type).optional(defaultValue));
        }

        /** Adds a parameter that takes one or more remaining arguments, read with {@link Call#rest}. */
        public Builder rest(String name, ValueType type) {
            return parameter(Parameter.of(name, type).rest());
        }

        /** Adds a parameter that is evaluated only when the body asks for it. */
        public Builder lazy(String name, ValueType type) {
            return parameter(Parameter.of(name, type).lazy());
        }

        /** Adds a parameter that takes a lambda of {@code arity} parameters, run with {@link Call#invoke}. */
        public Builder lambda(String name, int arity) {
            return parameter(Parameter.lambda(name, arity));
        }

        /** Says what the function gives, so that {@link Calculator#check} can find type errors. By default anything. */
        public Builder returns(ValueType type) {
            this.resultType = Objects.requireNonNull(type, "type");
            return this;
        }

        /** Says in a sentence what the function does. */
        public Builder description(String description) {
            this.description = Objects.requireNonNull(description, "description");
            return this;
        }

        /** Adds a formula in en-US notation, with its result as {@link Value#toString()} shows it. */
        public Builder example(String formula, String result) {
            examples.put(Objects.requireNonNull(formula, "formula"), Objects.requireNonNull(result, "result"));
            return this;
        }

        /**
         * Promises that the result depends on the arguments and the settings alone, so that a call with constant
         * arguments may be made once, when the formula is compiled.
         */
        public Builder pure() {
            this.pure = true;
            return this;
        }

        /** Ends the declaration with the function's code. */
        public FunctionDefinition body(Body body) {
            return new FunctionDefinition(this, body);
        }
    }
}
