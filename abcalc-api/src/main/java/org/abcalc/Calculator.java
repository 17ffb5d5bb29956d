package org.abcalc;

import java.lang.invoke.MethodType;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.abcalc.internal.Blueprint;
import org.abcalc.internal.LibrarySource;
import org.abcalc.internal.ListedTypes;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates formulas. Immutable and thread-safe: build one and share it. Every failure of a formula is a {@link
 * CalculatorException}.
 *
 * <pre>{@code
 * Calculator calc = Calculator.create();
 * calc.evaluate("net + 19%", Map.of("net", 100)).asInt();  // 119
 * }</pre>
 */
public interface Calculator {
    /** Returns a calculator with the system's regional settings and all the packs that can be found. */
    static Calculator create() {
        return builder().build();
    }

    /** Starts a calculator with settings of its own. */
    static Builder builder() {
        return new Builder();
    }

    /** Evaluates a formula. Recently used texts are not compiled again. */
    Value evaluate(String text);

    /**
     * Evaluates a formula with variables from a map, which is never written to.
     *
     * @param text the formula
     * @param variables anything that {@link Value#of} takes, by name in any letter case
     */
    Value evaluate(String text, Map<String, ?> variables);

    /** Evaluates a formula with variables that are looked up on demand. */
    Value evaluate(String text, VariableSource variables);

    /**
     * Compiles a formula for many evaluations. Literals such as {@code #today#} are fixed now.
     *
     * @param text the formula
     * @param parameters the variables in the order that {@link Expression#apply} takes them. If any are given, they are
     *     all that the host supplies, and another unknown name is an error now rather than at evaluation.
     */
    Expression compile(String text, String... parameters);

    /**
     * Checks a formula as {@link #check(String, Schema)} does, and compiles it. Give the expression its variables by
     * name, or with {@link Expression#evaluateOn}. If the schema is {@linkplain Schema#enforced() enforced}, they are read
     * as it says.
     *
     * @throws CalculatorException the first error that the check finds; warnings are ignored
     * @throws IllegalArgumentException if the schema is not that of a record, a map or a listed bean
     */
    default Expression compile(String text, Schema schema) {
        throw new UnsupportedOperationException("compile with a schema");
    }

    /**
     * Returns the fields of an object as variables, for evaluating several formulas on it. {@link Expression#evaluate(Map)}
     * then gives what {@link Expression#evaluateOn} would, but the object is converted only now, and what a getter gave is
     * kept for the next formula. The map is for one thread, and holds the host's objects as they are.
     *
     * @throws CalculatorException if formulas do not see the object as a record, or its converter fails
     */
    default Map<String, ?> variablesOf(Object object) {
        return Value.of(object).asMap();
    }

    /** Starts a series of formulas that share variables and functions. */
    Session session();

    /** Finds the problems of a formula without running it. Any unknown variable is taken to be the host's. */
    CheckResult check(String text);

    /**
     * Finds the problems of a formula without running it, unknown names and certain type errors among them.
     *
     * @param text the formula
     * @param variables all the host's variables with their kinds; {@link Value.Kind#NULL} for one of no fixed kind
     */
    CheckResult check(String text, Map<String, Value.Kind> variables);

    /**
     * Finds the problems of a formula without running it, including misspelt fields and wrong kinds at any depth.
     *
     * @param text the formula
     * @param schema describes all the host's variables, each as one field
     * @throws IllegalArgumentException if the schema is not that of a record, a map or a listed bean
     */
    default CheckResult check(String text, Schema schema) {
        throw new UnsupportedOperationException("check with a schema");
    }

    /** Returns the names that fit at an index of a text, which may be unfinished; the likeliest first. */
    List<Completion> complete(String text, int cursor);

    /** Like {@link #complete(String, int)}, also offering the host's variables. */
    List<Completion> complete(String text, int cursor, Map<String, Value.Kind> variables);

    /**
     * Like {@link #complete(String, int)}, but also offers the schema's fields as variables. After a dot, it offers the
     * fields of the record before the dot. A field has the kind {@link Completion.Kind#VARIABLE}.
     *
     * @throws IllegalArgumentException if the schema is not that of a record, a map or a listed bean
     */
    default List<Completion> complete(String text, int cursor, Schema schema) {
        throw new UnsupportedOperationException("complete with a schema");
    }

    /** Returns the stretches of a text to highlight, in order. The text may be unfinished or wrong. */
    List<TokenSpan> tokens(String text);

    /** Returns a value as a literal in this calculator's notation, which this calculator reads back. */
    String format(Value value);

    /**
     * Rewrites a formula from this calculator's notation into a locale's, keeping its layout, comments and meaning.
     * {@link Locale#ROOT} gives a neutral text to store.
     */
    String translate(String text, Locale target);

    /**
     * Renames a variable in a formula, or in the text of a model. Layout and comments stay, and so do fields, strings,
     * functions, and parameters and loop variables of the same name. The new name gets square brackets if it needs them.
     *
     * @param text the formula
     * @param from the variable, in any letter case
     * @param to its new name, without brackets
     * @return the text with the new name
     * @throws CalculatorException of kind NAME if the new name already means something else in the text
     */
    default String rename(String text, String from, String to) {
        throw new UnsupportedOperationException("rename");
    }

    /**
     * Reads a formula as data. Only its syntax is checked, so it may use unknown names and functions.
     *
     * @throws CalculatorException for the first syntax error, or if the text is beyond a limit
     */
    default Term parse(String text) {
        throw new UnsupportedOperationException("parse");
    }

    /**
     * Writes a term as tidy text in this calculator's notation. The text parses to an equal term, whatever names and
     * text the term holds. A piece that is no formula by itself, such as a lambda, is written as it would stand in one.
     *
     * @throws CalculatorException if this calculator could not read the text, as when it is beyond a limit, assigns to
     *     a number, has a variable with {@code ]} in its name, or needs syntax that the settings take away
     */
    default String print(Term term) {
        throw new UnsupportedOperationException("print");
    }

    /**
     * Returns what is left of a term once some variables are known. For any values of the others, it gives the same
     * value or the same kind of error as the term does in this calculator. Only pure functions are called, and all of
     * them together get the steps of one evaluation.
     *
     * <p>What fails stays as it is, and so does what cannot be written back: a rounded number, a bean or a Java record.
     * So the result may still need a known variable. A term that does not compile is returned unchanged.
     *
     * @param term the formula
     * @param known anything that {@link Value#of} takes, by name in any letter case
     */
    default Term simplify(Term term, Map<String, ?> known) {
        throw new UnsupportedOperationException("simplify");
    }

    /**
     * Compiles formulas that may use each other by name, in any order. Formulas that use each other in a circle are
     * an error.
     *
     * @param formulas the text of each formula by its name
     * @throws CalculatorException for the first error; {@link #checkModel(Map)} finds them all
     */
    default Model model(Map<String, String> formulas) {
        throw new UnsupportedOperationException("model");
    }

    /** Compiles a model from {@code name := formula;} statements in any order, {@code fn} declarations and comments. */
    default Model model(String text) {
        throw new UnsupportedOperationException("model");
    }

    /** Like {@link #model(String)}, for a file. Its encoding may be any that {@link SavedText#decodeFor} reads. */
    default Model model(Path file) {
        throw new UnsupportedOperationException("model");
    }

    /**
     * Finds all problems of a model's formulas without running them. Unlike {@link Model#check()}, it needs no compiled
     * model, so it also reports syntax errors and formulas that use each other in a circle.
     */
    default Model.Check checkModel(Map<String, String> formulas) {
        throw new UnsupportedOperationException("checkModel");
    }

    /** Like {@link #checkModel(Map)}, for the text of a model. */
    default Model.Check checkModel(String text) {
        throw new UnsupportedOperationException("checkModel");
    }

    /** Like {@link #checkModel(Map)}, with a schema of the inputs, so that unknown names and fields are found too. */
    default Model.Check checkModel(Map<String, String> formulas, Schema inputs) {
        throw new UnsupportedOperationException("checkModel");
    }

    /** Like {@link #checkModel(Map, Schema)}, for the text of a model. */
    default Model.Check checkModel(String text, Schema inputs) {
        throw new UnsupportedOperationException("checkModel");
    }

    /** Returns the functions of all packs and libraries that formulas can call. */
    List<FunctionInfo> functions();

    /** Returns the settings. */
    Settings settings();

    /** Collects a calculator's settings. Not thread-safe. A senseless setting is an {@link IllegalArgumentException}. */
    final class Builder {
        private static final int MAX_PRECISION = 1000;
        private static final int LEAST_DIGITS = 40;
        private static final int MOST_DIGITS = 100_000_000;
        private static final String PACKAGE_NAME = "(\\p{javaJavaIdentifierPart}+(\\.\\p{javaJavaIdentifierPart}+)*)?";

        @Nullable
        Locale locale;

        @Nullable
        Locale language;

        @Nullable
        Locale messages;

        @Nullable
        Map<String, String> messageTexts;

        @Nullable
        Character decimalSeparator;

        @Nullable
        Character secondDecimalSeparator;

        @Nullable
        Character groupSeparator;

        @Nullable
        Currency currency;

        @Nullable
        ZoneId zone;

        @Nullable
        Clock clock;

        @Nullable
        RandomGenerator random;

        @Nullable
        Duration timeout;

        int precision = 34;
        RoundingMode rounding = RoundingMode.HALF_UP;
        AngleUnit angles = AngleUnit.RADIANS;
        boolean assignWithEquals;
        boolean productsStayPercents;
        boolean nullsAsBlanks;
        boolean missingAsNull;
        boolean numbersFromText;
        boolean groupsInFormulas = true;
        PercentSign percentSign = PercentSign.SHARE;
        boolean impliedProducts;
        final Set<Construct> withoutSyntax = EnumSet.noneOf(Construct.class);
        int maxTextLength = 2_000_000;
        int maxNesting = 200;
        int maxCallDepth = 1000;
        int maxDigits = 100_000;
        long maxSteps = 250_000_000;
        long maxMemory = 64L << 20;

        private final Map<String, Value> constants = new LinkedHashMap<>();
        private final List<FunctionProvider> providers = new ArrayList<>();
        private final Set<Class<?>> functionClasses = new LinkedHashSet<>();
        private final List<FunctionDefinition> functions = new ArrayList<>();
        private final List<LibrarySource> libraries = new ArrayList<>();
        private final Set<String> withoutFunctions = new HashSet<>();
        private final Set<Class<?>> beans = new LinkedHashSet<>();
        private final Set<String> beanPackages = new HashSet<>();
        private final Map<Class<?>, Function<?, ? extends @Nullable Object>> converters = new LinkedHashMap<>();
        private @Nullable ClassLoader classLoader;
        private @Nullable Set<String> packs;
        private @Nullable Set<String> onlyFunctions;

        private Builder() {}

        /** Sets the notation of numbers, money and dates. By default the system's. */
        public Builder locale(Locale locale) {
            this.locale = Objects.requireNonNull(locale, "locale");
            return this;
        }

        /** Sets the language whose words work in dates and periods, beside English. By default the locale's. */
        public Builder language(Locale language) {
            this.language = Objects.requireNonNull(language, "language");
            return this;
        }

        /**
         * Sets the language of errors, warnings, fixes and explanations. They then show values in the calculator's
         * notation. English, German, French, Spanish, Japanese and Chinese are built in, and any other language gives
         * English. By default messages are English and show values in neutral notation.
         */
        public Builder messages(Locale language) {
            this.messages = Objects.requireNonNull(language, "language");
            this.messageTexts = null;
            return this;
        }

        /**
         * Sets the language of messages, with texts of your own that add a language or reword some messages.
         *
         * @param language the language, which decides the plural forms and gives the texts that the bundle lacks
         * @param texts texts by {@linkplain CalculatorException#code() code}, which are copied now
         */
        public Builder messages(Locale language, ResourceBundle texts) {
            Map<String, String> copy = new HashMap<>();
            for (String code : texts.keySet()) {
                if (texts.getObject(code) instanceof String text) {
                    copy.put(code, text);
                }
            }
            messages(language);
            this.messageTexts = Map.copyOf(copy);
            return this;
        }

        /** Replaces the locale's decimal separator. */
        public Builder decimalSeparator(char separator) {
            this.decimalSeparator = separator;
            return this;
        }

        /** Accepts a second decimal separator, which then is no group separator. */
        public Builder secondDecimalSeparator(char separator) {
            this.secondDecimalSeparator = separator;
            return this;
        }

        /** Replaces the locale's group separator. */
        public Builder groupSeparator(char separator) {
            this.groupSeparator = separator;
            return this;
        }

        /** Sets the one currency that may stand beside a number. By default the locale's. */
        public Builder currency(Currency currency) {
            this.currency = Objects.requireNonNull(currency, "currency");
            return this;
        }

        /** Sets the zone of {@code #today#}, and in which local dates meet zoned ones. By default the system's. */
        public Builder zone(ZoneId zone) {
            this.zone = Objects.requireNonNull(zone, "zone");
            return this;
        }

        /** Sets the source of the current moment. The clock's own zone is not used. */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** Sets the source of random numbers, such as a seeded {@link java.util.Random}. It must be thread-safe. */
        public Builder random(RandomGenerator random) {
            this.random = Objects.requireNonNull(random, "random");
            return this;
        }

        /** Sets the significant digits of results that cannot be exact, from 1 to 1,000. By default 34. */
        public Builder precision(int digits) {
            this.precision = (int) within("precision", digits, 1, MAX_PRECISION);
            return this;
        }

        /** Sets how {@code Round} rounds. By default {@link RoundingMode#HALF_UP}: halves away from zero. */
        public Builder rounding(RoundingMode rounding) {
            if (rounding.equals(RoundingMode.UNNECESSARY)) {
                throw new IllegalArgumentException("rounding cannot be UNNECESSARY.");
            }
            this.rounding = rounding;
            return this;
        }

        /** Sets the unit of angles. By default radians. */
        public Builder angles(AngleUnit angles) {
            this.angles = Objects.requireNonNull(angles, "angles");
            return this;
        }

        /** Makes {@code =} assign, so that only {@code ==} compares. By default {@code =} compares. */
        public Builder assignWithEquals(boolean assigns) {
            this.assignWithEquals = assigns;
            return this;
        }

        /**
         * Makes a percent times a number a percent, as in ABCalc and in version 0.1: {@code 10% * 200} is then 2000%. By
         * default it is the number 20.
         */
        public Builder productsStayPercents(boolean stay) {
            this.productsStayPercents = stay;
            return this;
        }

        /**
         * Makes null act as a spreadsheet's empty cell. It is then 0 in arithmetic, ordering and numeric arguments, and
         * empty in text. It equals both 0 and {@code ""}, aggregates skip it, and anything may be compared with
         * {@code ""}. {@code IsBlank}, {@code IsNull} and {@code ??} still see it. By default, an operation on null
         * gives null.
         */
        public Builder nullsAsBlanks(boolean blanks) {
            this.nullsAsBlanks = blanks;
            return this;
        }

        /**
         * Lets text such as {@code "12"} stand for a number wherever a number is needed or compared with it. The text
         * is read in the calculator's notation. Empty text is then null, and text that is no number is a VALUE error.
         * {@code +} adds two numeric texts, and {@code &} joins them. By default text never stands for a number.
         */
        public Builder numbersFromText(boolean converts) {
            this.numbersFromText = converts;
            return this;
        }

        /**
         * Sets whether the digits of a number in a formula may be grouped, as in {@code 1,234.5}. By default they may.
         * If not, a comma that is no decimal separator always separates, so {@code Max(100,200)} has two arguments.
         * Text that is read as a number, as by {@code ToNumber}, may be grouped either way.
         */
        public Builder groupsInFormulas(boolean grouped) {
            this.groupsInFormulas = grouped;
            return this;
        }

        /** Sets what {@code %} means in formulas and libraries. By default it is {@link PercentSign#SHARE}. */
        public Builder percentSign(PercentSign meaning) {
            this.percentSign = Objects.requireNonNull(meaning, "meaning");
            return this;
        }

        /**
         * Lets a number or a closing bracket multiply the name or the round bracket after it, as in {@code 3x^2} and
         * {@code (a)(b)}. What people read in two ways, such as {@code 1/2x}, is a SYNTAX error. By default a product
         * needs its sign.
         */
        public Builder impliedProducts(boolean implied) {
            this.impliedProducts = implied;
            return this;
        }

        /**
         * Makes a variable that the host lacks, and a field that a record lacks, null, as suits JSON events. Declared
         * parameters and schemas still find a misspelt name. By default both are NAME errors.
         */
        public Builder missingAsNull(boolean asNull) {
            this.missingAsNull = asNull;
            return this;
        }

        /**
         * Adds a constant, which formulas and libraries can read but not assign. The value is copied now, so call
         * {@link #beans(Class...) beans} and {@link #convert(Class, Converter) convert} first if it needs them.
         */
        public Builder constant(String name, @Nullable Object value) {
            constants.put(Objects.requireNonNull(name, "name"), Value.of(value, listedTypes()));
            return this;
        }

        /**
         * Makes the public getters of these classes or interfaces fields: {@code getNetPrice()} is {@code netPrice}, and
         * {@code isPaid()} is {@code paid}. A getter runs only when a formula reads its field. A subclass or a proxy
         * shows only the getters of the listed types, and no other method can be reached. The types that the getters
         * return are beans only if they are listed too.
         *
         * <p>On the module path, the classes must be public in an exported package, or their package must be open to
         * {@code org.abcalc.core}.
         */
        public Builder beans(Class<?>... classes) {
            for (Class<?> type : classes) {
                if (type.isPrimitive() || type.isArray() || type == Object.class || type == Class.class) {
                    throw new IllegalArgumentException(type.getTypeName() + " cannot be a bean.");
                }
                beans.add(type);
            }
            return this;
        }

        /**
         * Lists all classes and interfaces of these packages as {@linkplain #beans(Class...) beans}, but not those of
         * their subpackages. Enums, collections and whatever else formulas can read anyway stay what they are.
         *
         * @param packages names such as {@code "com.example.orders"}
         */
        public Builder beans(String... packages) {
            for (String name : packages) {
                if (!name.matches(PACKAGE_NAME)) {
                    throw new IllegalArgumentException("'" + name + "' is not the name of a package. Name each package"
                            + " in full, as in com.example.orders.");
                }
                beanPackages.add(name);
            }
            return this;
        }

        /**
         * Sets how formulas see a type and its subtypes, as in {@code convert(Money.class, Money::getAmount)}. The
         * converter runs when a formula reads such an object. Of several converters that fit, the one for the most
         * specific type is used.
         *
         * <p>A converter takes precedence over the built-in conversions and over a bean's getters. The exception is a
         * subtype that is itself named in {@link #beans(Class...)}: it stays a bean.
         */
        public <T> Builder convert(Class<T> type, Converter<? super T> converter) {
            return addConverter(type, converter);
        }

        /**
         * Like {@link #convert(Class, Converter)}, for an existing {@code Function}, which need not be serializable.
         */
        public <T> Builder convert(Class<T> type, Function<? super T, ? extends @Nullable Object> converter) {
            return addConverter(type, converter);
        }

        private Builder addConverter(Class<?> type, Function<?, ? extends @Nullable Object> converter) {
            // A primitive reaches a formula in its box.
            Class<?> boxed = MethodType.methodType(Objects.requireNonNull(type, "type"))
                    .wrap()
                    .returnType();
            converters.put(boxed, Objects.requireNonNull(converter, "converter"));
            return this;
        }

        private ListedTypes listedTypes() {
            return new ListedTypes(List.copyOf(beans), Set.copyOf(beanPackages), new LinkedHashMap<>(converters));
        }

        /** Adds a pack, beside those that {@link java.util.ServiceLoader} finds. */
        public Builder functions(FunctionProvider pack) {
            providers.add(Objects.requireNonNull(pack, "pack"));
            return this;
        }

        /**
         * Adds the public static methods that a class declares, except the {@code void} ones, as a pack of functions.
         * Arguments are checked against the methods' signatures. Compile the class with {@code javac -parameters} to
         * have the parameters' names in messages.
         *
         * <p>A parameter may be a number, boolean, char, string, enum, {@code UUID}, {@code Currency}, {@code Locale},
         * {@code URI}, {@code java.time} date or period, {@link Value} or {@code Object}; a bean or Java record that the
         * host passed in; or a list, set, array or map of those. A parameter of the type {@link Call} takes no argument,
         * and gives the method its {@linkplain Call#context context}. Any other type makes {@link #build} fail.
         *
         * <p>Overloads and variable arguments work, and a formula may leave out a last {@code Optional}. If an argument
         * is null, the result is null and the method is not called, unless the parameter is {@code @Nullable}, an
         * {@code Optional}, a {@code Value} or an {@code Object}.
         */
        public Builder functions(Class<?> methods) {
            functionClasses.add(Objects.requireNonNull(methods, "methods"));
            return this;
        }

        /** Adds one function. It replaces a built-in one of the same name. */
        public Builder function(FunctionDefinition function) {
            functions.add(Objects.requireNonNull(function, "function"));
            return this;
        }

        /** Adds a function without parameters. It returns anything that {@link Value#of} takes. */
        public Builder function(String name, Supplier<?> body) {
            return function(OneLiners.define(name, body));
        }

        /** Adds a function of one value, as in {@code function("Stock", sku -> stock.get(sku.asString()))}. */
        public Builder function(String name, Function<Value, ?> body) {
            return function(OneLiners.define(name, body));
        }

        /** Adds a function of two values. It returns anything that {@link Value#of} takes. */
        public Builder function(String name, BiFunction<Value, Value, ?> body) {
            return function(OneLiners.define(name, body));
        }

        /** Sets where packs and library resources are looked for. By default the thread's context class loader. */
        public Builder classLoader(ClassLoader classLoader) {
            this.classLoader = Objects.requireNonNull(classLoader, "classLoader");
            return this;
        }

        /** Of the packs that {@link java.util.ServiceLoader} finds, built-in ones too, keeps only those so named. */
        public Builder onlyPacks(String... names) {
            this.packs = Set.copyOf(List.of(names));
            return this;
        }

        /** Of the functions of all packs, keeps only those so named, each with its aliases. */
        public Builder onlyFunctions(String... names) {
            this.onlyFunctions = Set.copyOf(List.of(names));
            return this;
        }

        /** Of the functions of all packs, drops those so named, each with its aliases. */
        public Builder withoutFunctions(String... names) {
            withoutFunctions.addAll(List.of(names));
            return this;
        }

        /**
         * Makes these constructs a SYNTAX error in every text that the calculator compiles, checks or parses. Libraries may
         * still use them, and the text of a model keeps the {@code name :=} of each formula. Each call adds to the earlier ones.
         */
        public Builder withoutSyntax(Construct... constructs) {
            withoutSyntax.addAll(List.of(constructs));
            return this;
        }

        /** Adds a library in the calculator's notation: a file, or the {@code .abcf} files directly in a folder. */
        public Builder library(Path path) {
            return add(new LibrarySource.OnDisk(Objects.requireNonNull(path, "path"), null));
        }

        /** Adds a library file or folder that is written in a locale's notation. */
        public Builder library(Path path, Locale notation) {
            return add(new LibrarySource.OnDisk(Objects.requireNonNull(path, "path"), required(notation)));
        }

        /** Adds a library file or folder from the class path or a module, such as {@code "formulas/tax.abcf"}. */
        public Builder libraryResource(String name) {
            return add(new LibrarySource.Resource(Objects.requireNonNull(name, "name"), null));
        }

        /** Adds a library from the class path that is written in a locale's notation. */
        public Builder libraryResource(String name, Locale notation) {
            return add(new LibrarySource.Resource(Objects.requireNonNull(name, "name"), required(notation)));
        }

        /** Adds a library from a string of {@code fn} declarations. */
        public Builder libraryText(String text) {
            return add(new LibrarySource.Inline(nextLibraryName(), Objects.requireNonNull(text, "text"), null));
        }

        /** Adds a library from a string that is written in a locale's notation. */
        public Builder libraryText(String text, Locale notation) {
            return add(new LibrarySource.Inline(
                    nextLibraryName(), Objects.requireNonNull(text, "text"), required(notation)));
        }

        /** Adds the library in the user's {@code ABCalc/Functions} folder, if that folder exists. */
        public Builder defaultLibrary() {
            return add(new LibrarySource.DefaultFolder(null));
        }

        /** Adds the user's default library, which is written in a locale's notation, if its folder exists. */
        public Builder defaultLibrary(Locale notation) {
            return add(new LibrarySource.DefaultFolder(required(notation)));
        }

        /** Limits the characters in a formula or a library file. By default 2,000,000. */
        public Builder maxTextLength(int characters) {
            this.maxTextLength = (int) within("maxTextLength", characters, 1, Integer.MAX_VALUE);
            return this;
        }

        /** Limits the nesting of brackets, operators and lists; flat chains do not count. By default 200. */
        public Builder maxNesting(int levels) {
            this.maxNesting = (int) within("maxNesting", levels, 1, Integer.MAX_VALUE);
            return this;
        }

        /** Limits the {@code fn} calls that may be under way. By default 1,000. */
        public Builder maxCallDepth(int calls) {
            this.maxCallDepth = (int) within("maxCallDepth", calls, 1, Integer.MAX_VALUE);
            return this;
        }

        /** Limits the digits of a number and the size of its exponent, from 40 to 100,000,000. By default 100,000. */
        public Builder maxDigits(int digits) {
            this.maxDigits = (int) within("maxDigits", digits, LEAST_DIGITS, MOST_DIGITS);
            return this;
        }

        /** Limits the work of one evaluation. By default 250,000,000 steps, which is about a second. */
        public Builder maxSteps(long steps) {
            this.maxSteps = within("maxSteps", steps, 1, Long.MAX_VALUE);
            return this;
        }

        /** Limits the memory that an evaluation or a session holds. By default 64 MB. */
        public Builder maxMemory(long bytes) {
            this.maxMemory = within("maxMemory", bytes, 1, Long.MAX_VALUE);
            return this;
        }

        /** Limits the wall time of one evaluation. By default there is no such limit. */
        public Builder timeout(Duration timeout) {
            if (timeout.isNegative() || timeout.isZero()) {
                throw new IllegalArgumentException("timeout must be positive, not " + timeout + ".");
            }
            this.timeout = timeout;
            return this;
        }

        /**
         * Finds the packs, loads the libraries and returns the calculator.
         *
         * @throws CalculatorException if a library cannot be read or has an error, a pack fails to load, or two packs
         *     declare the same name
         */
        public Calculator build() {
            return Engines.engine()
                    .build(new Blueprint(
                            new Settings(this),
                            new LinkedHashMap<>(constants),
                            List.copyOf(providers),
                            List.copyOf(functionClasses),
                            List.copyOf(functions),
                            List.copyOf(libraries),
                            classLoader,
                            packs,
                            onlyFunctions,
                            Set.copyOf(withoutFunctions),
                            listedTypes()));
        }

        private Builder add(LibrarySource library) {
            libraries.add(library);
            return this;
        }

        private String nextLibraryName() {
            return "library " + (libraries.size() + 1);
        }

        private static Locale required(Locale notation) {
            return Objects.requireNonNull(notation, "notation");
        }

        private static long within(String setting, long value, long least, long most) {
            if (value < least || value > most) {
                throw new IllegalArgumentException(
                        setting + " must be from " + least + " to " + most + ", not " + value + ".");
            }
            return value;
        }
    }
}
