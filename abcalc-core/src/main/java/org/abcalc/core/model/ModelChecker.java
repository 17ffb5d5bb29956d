package org.abcalc.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.abcalc.CalculatorException;
import org.abcalc.Edit;
import org.abcalc.Model;
import org.abcalc.Place;
import org.abcalc.Problem;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.core.check.FormulaAnalysis;
import org.abcalc.core.check.problem.FoundProblem;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.KindSet;
import org.abcalc.core.check.shape.SchemaScope;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/** Finds the problems of a model. Each formula is checked after those that it uses, and knows their kinds. */
public final class ModelChecker {
    static final int MOST_PROBLEMS = 1000;

    private final Compilation compilation;
    private final HostScope host;
    private final Map<String, HostScope.Supplied> variables;
    private final Map<String, Value.Kind> kinds = new HashMap<>();
    private final List<InFormula> problems = new ArrayList<>();
    private final Set<List<Object>> reported = new HashSet<>();
    private boolean hasErrors;

    /** The formulas in the model's text, by where their statements begin. */
    private final NavigableMap<Integer, Definition> statements = new TreeMap<>();

    private record InFormula(Problem problem, Optional<String> formula) implements Problem {
        @Override
        public boolean isError() {
            return problem.isError();
        }

        @Override
        public CalculatorException.Kind kind() {
            return problem.kind();
        }

        @Override
        public String message() {
            return problem.message();
        }

        @Override
        public String code() {
            return problem.code();
        }

        @Override
        public Map<String, Object> arguments() {
            return problem.arguments();
        }

        @Override
        public Place place() {
            return problem.place();
        }

        @Override
        public Optional<Edit> fix() {
            return problem.fix();
        }

        @Override
        public String toString() {
            return formula.map(name -> name + ": ").orElse("") + problem;
        }
    }

    private record Result(List<Problem> problems, boolean isValid, Map<String, Value.Kind> kinds)
            implements Model.Check {
        @Override
        public Optional<Value.Kind> kindOf(String formula) {
            return Optional.ofNullable(kinds.get(Names.key(formula)));
        }

        @Override
        public String toString() {
            return (isValid ? "valid" : "invalid") + (problems.isEmpty() ? "" : " " + problems);
        }
    }

    private ModelChecker(Compilation compilation, HostScope host) {
        this.compilation = compilation;
        this.host = host;
        this.variables = new LinkedHashMap<>(host.variables());
    }

    /** Checks a model whose inputs are the fields of a schema, or without one may be anything. */
    public static Model.Check check(Environment environment, ModelSource source, @Nullable Schema inputs) {
        HostScope host;
        try {
            host = inputs == null ? HostScope.OPEN : SchemaScope.of(inputs, environment.types());
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
        ModelSource known = source.hostedBy(host.names());
        ModelChecker checker = new ModelChecker(known.compilation(environment), host);
        try {
            checker.check(known);
        } catch (CalculatorException e) {
            Failure limit = Failure.from(e).at(new Source("", null).span(0, 0));
            checker.add(
                    source.text() == null ? limit.place().flatMap(Place::file).orElse(null) : null, limit);
        }
        return new Result(checker.inOrder(source), !checker.hasErrors, checker.kinds);
    }

    /** Fails with the first error that a check finds. */
    static void refuseErrors(Environment environment, ModelSource source, Schema inputs) {
        for (Problem found : check(environment, source, inputs).problems()) {
            if (found.isError()) {
                Failure failure = ((FoundProblem) ((InFormula) found).problem()).asFailure();
                throw found.formula().map(failure::inFormula).orElse(failure);
            }
        }
    }

    private void check(ModelSource source) {
        List<ModelParser.Flaw> flaws = new ArrayList<>();
        ModelParser parser = new ModelParser(compilation, flaws);
        ModelSyntax model = parser.parse(source);
        List<Definition> definitions = List.copyOf(model.definitions().values());
        for (Definition definition : definitions) {
            variables.put(definition.key(), new HostScope.Supplied(definition.name(), KindSet.ANY));
            if (definition.label() != null) {
                statements.put(definition.label().start(), definition);
            }
        }
        flaws.forEach(flaw -> add(flaw.formula(), flaw.failure()));
        FormulaAnalysis analysis = new FormulaAnalysis(compilation);
        HostScope scope = host.with(variables);
        Script functions = model.functionsAlone();
        if (functions != null && parser.parsedText != null) {
            // What a function reads is judged where a formula calls it.
            HostScope open = HostScope.OPEN.with(variables);
            add(null, analysis.check(functions, parser.parsedText, open));
        }
        Function<Definition, Definition.Parsed> parsed = model.parsed(compilation.environment(), true);
        for (int index : order(definitions, model.parsed(compilation.environment(), true), analysis)) {
            Definition definition = definitions.get(index);
            check(definition, parsed.apply(definition), analysis, scope);
        }
        if (parser.parsedText != null) {
            add(null, analysis.checkTokens(parser.parsedText, scope));
        }
    }

    /** Returns the formulas, each after those that it uses, and reports the circles. */
    private int[] order(
            List<Definition> definitions, Function<Definition, Definition.Parsed> parsed, FormulaAnalysis analysis) {
        Map<String, Integer> indexes = new HashMap<>();
        definitions.forEach(definition -> indexes.put(definition.key(), indexes.size()));
        int[][] uses = new int[definitions.size()][];
        for (int i = 0; i < uses.length; i++) {
            Definition.Parsed formula = parsed.apply(definitions.get(i));
            uses[i] = analysis.needed(formula.script(), Objects.requireNonNull(formula.forCheck())).stream()
                    .filter(indexes::containsKey)
                    .mapToInt(indexes::get)
                    .toArray();
        }
        DependencyOrder found =
                new DependencyOrder(IntStream.range(0, uses.length).toArray(), uses);
        for (int[] circle : found.circles) {
            Definition first = definitions.get(circle[0]);
            add(
                    first.name(),
                    DependencyOrder.failure(circle, i -> definitions.get(i).name())
                            .at(first.place()));
        }
        return found.order;
    }

    private void check(Definition definition, Definition.Parsed formula, FormulaAnalysis analysis, HostScope scope) {
        FormulaAnalysis.ParsedText parsed = Objects.requireNonNull(formula.forCheck());
        FormulaAnalysis.Findings findings = analysis.check(formula.script(), parsed, scope);
        add(definition.name(), findings);
        if (definition.label() == null) {
            add(definition.name(), analysis.checkTokens(parsed, scope));
        }
        HostScope.Supplied value = findings.as(definition.name());
        variables.put(definition.key(), value);
        KindSet.single(value.kinds()).ifPresent(kind -> kinds.put(definition.key(), kind));
    }

    private void add(@Nullable String formula, Failure error) {
        if (hasRoomFor(true)) {
            add(
                    formula,
                    FormulaAnalysis.asProblem(error, compilation.environment().wording()));
        }
    }

    private void add(@Nullable String formula, FormulaAnalysis.Findings findings) {
        if (hasRoomFor(findings.hasErrors())) {
            findings.problems().forEach(problem -> add(formula, problem));
        }
    }

    /** However many warnings come before it, the first error is among the problems. */
    private boolean hasRoomFor(boolean isError) {
        return problems.size() < MOST_PROBLEMS || (isError && !hasErrors);
    }

    private void add(@Nullable String formula, Problem problem) {
        if (hasRoomFor(problem.isError()) && reported.add(List.of(problem.place(), problem.message()))) {
            if (problems.size() == MOST_PROBLEMS) {
                problems.remove(MOST_PROBLEMS - 1);
            }
            problems.add(new InFormula(problem, Optional.ofNullable(formula == null ? formulaAt(problem) : formula)));
            hasErrors |= problem.isError();
        }
    }

    /** Returns the formula of the model's text that a problem is in, if there is one. */
    private @Nullable String formulaAt(Problem problem) {
        Map.Entry<Integer, Definition> statement =
                statements.floorEntry(problem.place().offset());
        if (statement == null) {
            return null;
        }
        Definition formula = statement.getValue();
        int end = Objects.requireNonNull(Objects.requireNonNull(formula.kept()).forCheck())
                .semicolonFrom(formula.place().end());
        return problem.place().offset() <= end ? formula.name() : null;
    }

    /** Sorts the problems: those of the model's text by their places, and then those of each formula on its own. */
    private List<Problem> inOrder(ModelSource source) {
        IdentityHashMap<Source, Integer> ranks = new IdentityHashMap<>();
        problems.forEach(problem -> ranks.put(Span.of(problem.place()).source(), -1));
        for (int i = 0; i < source.formulas().size(); i++) {
            ranks.replace(source.formulas().get(i), i);
        }
        problems.sort(Comparator.<Problem>comparingInt(
                        problem -> ranks.getOrDefault(Span.of(problem.place()).source(), -1))
                .thenComparingInt(problem -> problem.place().offset()));
        return List.copyOf(problems);
    }
}
