package org.abcalc.core.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.abcalc.Budget;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.Explanation;
import org.abcalc.FunctionInfo;
import org.abcalc.Session;
import org.abcalc.Value;
import org.abcalc.core.bind.HostNames;
import org.abcalc.core.bind.Variable;
import org.abcalc.core.editor.Editor;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.explain.Explainer;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.input.Inputs;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.limit.Turns;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.Program;
import org.abcalc.core.resolve.DeclaredFunction;
import org.abcalc.core.setup.EnvironmentOwner;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Script;
import org.abcalc.core.syntax.parser.FormulaExtents;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A session. A formula runs in a frame of its own, and what it assigned is copied here only after it succeeded.
 */
public final class MemorySession implements Session, EnvironmentOwner {
    private static final int BYTES_PER_ENTRY = 128;

    private final Environment environment;
    private final Turns turns = new Turns();
    private final Map<String, Named> memory = new LinkedHashMap<>();

    /** The names that the host has set. Only it can make two variables that differ in letter case alone. */
    private final Map<String, List<String>> hostSpellings = new HashMap<>();

    private final DeclaredFunctions functions = new DeclaredFunctions();

    private final Inputs inputs = new Remembered();
    private Value previous = Null.VALUE;
    private long bytesOfVariables;

    /** A variable with its name as the host or a formula first spelled it. */
    private record Named(String name, Value value) {}

    /** Starts an empty session. */
    public MemorySession(Environment environment) {
        this.environment = environment;
    }

    /** What is needed of a text while it runs. The rest of its syntax tree would only take room. */
    private record Compiled(Program program, List<Declaration> functions, boolean onlyDeclares) {}

    private Compiled compile(Source source, Compilation compilation) {
        Script script = compilation.parse(source);
        return new Compiled(
                compilation.link(script, List.of(), null),
                script.functions(),
                script.statements().isEmpty());
    }

    private <T> T inTurn(Supplier<T> work) {
        try {
            turns.take();
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
        try {
            return work.get();
        } finally {
            turns.end();
        }
    }

    private Compilation compilation() {
        return new Compilation(environment)
                .knowing(memory.keySet())
                .hostedBy(new HostNames(hostSpellings))
                .inheriting(functions.byKey());
    }

    @Override
    public Environment environment() {
        return environment;
    }

    @Override
    public Value evaluate(String text) {
        return evaluateAt(text, 1);
    }

    @Override
    public Extent extentAt(String text, int index) {
        return inTurn(() -> FormulaExtents.find(text, index, compilation()));
    }

    @Override
    public Value evaluateAt(String text, int firstLine) {
        if (firstLine < 1) {
            throw new IllegalArgumentException("firstLine must be at least 1, not " + firstLine + ".");
        }
        return inTurn(() -> {
            Source source = new Source(Objects.requireNonNull(text, "text"), null, firstLine);
            try {
                Compiled compiled = compile(source, compilation());
                Program.Outcome outcome = compiled.program().runKeeping(inputs, (variable, value) -> false);
                Map<String, Named> assigned = new LinkedHashMap<>();
                for (Map.Entry<Variable, Value> entry : outcome.assigned().entrySet()) {
                    assigned.put(entry.getKey().key(), new Named(entry.getKey().name(), entry.getValue()));
                }
                commit(assigned, compiled.functions(), compiled.onlyDeclares() ? previous : outcome.value());

                return outcome.value();
            } catch (CalculatorException e) {
                throw e.place().isPresent()
                        ? Failure.forHost(e, environment.wording())
                        : Failure.forHost(Failure.from(e).at(source.span(0, 0)), environment.wording());
            }
        });
    }

    @Override
    public Session set(String name, @Nullable Object value) {
        return inTurn(() -> {
            String key = Names.key(name);
            try {
                List<String> spellings = new ArrayList<>(hostSpellings.getOrDefault(key, List.of()));
                if (!spellings.contains(name)) {
                    spellings.add(name);
                }
                String identity = new HostNames(Map.of(key, spellings)).identity(key, name);
                commit(
                        Map.of(identity, new Named(name, HostValues.copy(value, environment.newContext()))),
                        List.of(),
                        previous);
                hostSpellings.put(key, spellings);
                if (spellings.size() > 1) {
                    // The first twin may have got its name from a formula, which spelled it like the new one.
                    memory.computeIfPresent(key, (unused, first) -> new Named(spellings.get(0), first.value()));
                }
                return this;
            } catch (CalculatorException e) {
                throw Failure.forHost(e, environment.wording());
            }
        });
    }

    /** Takes all the changes, or none if the session would hold too much. */
    private void commit(Map<String, Named> assigned, List<Declaration> declared, Value result) {
        long variableBytes = bytesOfVariables;
        for (Map.Entry<String, Named> entry : assigned.entrySet()) {
            variableBytes += sizeOf(entry.getValue()) - sizeOf(memory.get(entry.getKey()));
        }
        long total = variableBytes + functions.bytesWith(declared);
        long limit = environment.settings().maxMemory();
        if (total > limit || (Sizes.of(result) > limit - total && !staysInVariable(result, assigned))) {
            throw Limits.tooLarge(environment.settings());
        }
        bytesOfVariables = variableBytes;
        previous = result;
        functions.declare(declared);
        for (Map.Entry<String, Named> entry : assigned.entrySet()) {
            Named old = memory.get(entry.getKey());
            memory.put(
                    entry.getKey(),
                    old == null
                            ? entry.getValue()
                            : new Named(old.name(), entry.getValue().value()));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Only the very same object takes no more room.
    private boolean staysInVariable(Value value, Map<String, Named> assigned) {
        return Stream.concat(assigned.keySet().stream(), memory.keySet().stream())
                .anyMatch(key -> Objects.requireNonNull(assigned.getOrDefault(key, memory.get(key)))
                                .value()
                        == value);
    }

    private static long sizeOf(@Nullable Named variable) {
        return variable == null ? 0 : BYTES_PER_ENTRY + 4L * variable.name().length() + Sizes.of(variable.value());
    }

    @Override
    public Map<String, Value> variables() {
        return inTurn(() -> {
            Map<String, Value> snapshot = new LinkedHashMap<>();
            for (Named variable : memory.values()) {
                snapshot.put(variable.name(), variable.value());
            }
            return Collections.unmodifiableMap(snapshot);
        });
    }

    @Override
    public List<FunctionInfo> functions() {
        return inTurn(() -> functions.byKey().values().stream()
                .<FunctionInfo>map(DeclaredFunction::new)
                .toList());
    }

    @Override
    public Value previous() {
        return inTurn(() -> previous);
    }

    @Override
    public CheckResult check(String text) {
        return inTurn(() -> editor().check(text));
    }

    @Override
    public Explanation explain(String text) {
        return inTurn(() -> Explainer.explain(compilation(), text, List.of(), inputs));
    }

    @Override
    public List<Completion> complete(String text, int cursor) {
        return inTurn(() -> editor().complete(text, cursor));
    }

    private Editor editor() {
        Map<String, Value.Kind> kinds = new LinkedHashMap<>();
        for (Named variable : memory.values()) {
            kinds.put(variable.name(), variable.value().kind());
        }
        return Editor.ofSession(environment, kinds, functions.byKey());
    }

    private final class Remembered implements Inputs {
        @Override
        public @Nullable Object find(Variable variable, Budget budget) {
            Named found = memory.get(variable.key());
            return found == null ? null : found.value();
        }

        @Override
        public List<String> names() {
            return memory.values().stream().limit(MOST_NAMES).map(Named::name).toList();
        }

        @Override
        public Value previous() {
            return previous;
        }
    }
}
