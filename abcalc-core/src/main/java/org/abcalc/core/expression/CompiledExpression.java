package org.abcalc.core.expression;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.Explanation;
import org.abcalc.Expression;
import org.abcalc.FunctionInfo;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.core.error.Failure;
import org.abcalc.core.host.ObjectVariables;
import org.abcalc.core.input.SourceInputs;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.Program;
import org.abcalc.core.run.CallContexts;
import org.abcalc.core.setup.CalculatorSetup;
import org.abcalc.core.setup.EnvironmentOwner;
import org.abcalc.core.setup.ShippedCalculator;
import org.abcalc.internal.SchemaForm;
import org.jspecify.annotations.Nullable;

/**
 * The API's expression. Most texts mean the same to every host and have no variables bound to them: those keep nothing but
 * their program, and run it at once. All others go through an {@link AdaptiveProgram}.
 */
@DefaultSerializer(JavaSerializer.class) // Kryo would copy the fields, and ignore writeReplace.
public final class CompiledExpression implements Expression, EnvironmentOwner {
    private static final long serialVersionUID = 1L;
    private static final String[] NO_PARAMETERS = {};

    private final transient CalculatorSetup setup;
    private final transient Program program;

    /** An array, as it is smaller than a list and {@link #apply} reads its length. */
    private final transient String[] declared;

    /** Null if it can be made again from the fields above. */
    private final transient @Nullable AdaptiveProgram adaptive;

    private final transient boolean takesArgumentsAsTheyAre;
    private final transient boolean takesVariablesAsTheyAre;

    private CompiledExpression(CalculatorSetup setup, AdaptiveProgram adaptive) {
        this.setup = setup;
        this.program = adaptive.program();
        this.declared = adaptive.source().declared().toArray(NO_PARAMETERS);
        this.adaptive = adaptive.isPlain() ? null : adaptive;
        this.takesArgumentsAsTheyAre = adaptive.takesArgumentsAsTheyAre();
        this.takesVariablesAsTheyAre = adaptive.takesVariablesAsTheyAre();
    }

    /** Compiles a text. If there are parameters, the host supplies no other variables. */
    public static CompiledExpression compile(CalculatorSetup setup, String text, List<String> parameters) {
        return compile(setup, text, parameters, BoundVariables.NONE, null);
    }

    /** Compiles a text for a host that is known to have these names of a schema. */
    public static CompiledExpression compileForHost(
            CalculatorSetup setup, String text, List<String> hostNames, Schema schema) {
        return compile(
                setup,
                text,
                List.of(),
                BoundVariables.expecting(hostNames),
                SchemaForm.isEnforced(schema) ? schema : null);
    }

    private static CompiledExpression compile(
            CalculatorSetup setup,
            String text,
            List<String> parameters,
            BoundVariables bound,
            @Nullable Schema enforced) {
        return new CompiledExpression(
                setup,
                AdaptiveProgram.compile(
                        setup.environment(), new ExpressionText(text, parameters, null, bound, enforced)));
    }

    AdaptiveProgram adaptive() {
        return adaptive == null ? AdaptiveProgram.plain(setup.environment(), program, List.of(declared)) : adaptive;
    }

    @Override
    public Environment environment() {
        return setup.environment().withContexts(program.contexts());
    }

    @Override
    public Value evaluate() {
        return evaluate(Map.of());
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Objects.requireNonNull(variables, "variables");
        return takesVariablesAsTheyAre ? program.runOn(variables) : adaptive().run(variables);
    }

    @Override
    public Value evaluate(VariableSource variables) {
        Objects.requireNonNull(variables, "variables");
        return takesVariablesAsTheyAre
                ? program.run(new SourceInputs(variables))
                : adaptive().run(variables);
    }

    @Override
    public Value evaluateOn(Object object) {
        return evaluate(fieldsOf(object));
    }

    private Map<String, ?> fieldsOf(Object object) {
        try {
            return ObjectVariables.of(
                    Objects.requireNonNull(object, "object"),
                    setup.environment().newContext());
        } catch (CalculatorException e) {
            throw Failure.forHost(e, setup.environment().wording());
        }
    }

    @Override
    public Value apply(@Nullable Object... arguments) {
        // A lone null argument reaches a varargs method as a null array.
        @Nullable Object[] given = arguments == null ? new Object[1] : arguments;
        return takesArgumentsAsTheyAre && given.length == declared.length
                ? program.runOn(given)
                : evaluate(adaptive().byName(given));
    }

    @Override
    public Expression with(String name, @Nullable Object value) {
        return new CompiledExpression(setup, adaptive().with(name, value));
    }

    @Override
    public Expression withContext(Object context) {
        CallContexts contexts = program.contexts().with(Objects.requireNonNull(context, "context"));
        return new CompiledExpression(setup, adaptive().withContexts(contexts));
    }

    @Override
    public Explanation explain() {
        return explain(Map.of());
    }

    @Override
    public Explanation explain(Map<String, ?> variables) {
        return adaptive().explain(variables);
    }

    @Override
    public Explanation explain(VariableSource variables) {
        return adaptive().explain(variables);
    }

    @Override
    public Explanation explainOn(Object object) {
        return explain(fieldsOf(object));
    }

    @Override
    public String text() {
        return program.text();
    }

    @Override
    public List<String> parameters() {
        return adaptive().source().parameters();
    }

    @Override
    public Set<String> variables() {
        return adaptive().variables();
    }

    @Override
    public Set<String> paths() {
        return adaptive().paths();
    }

    @Override
    public Set<String> functions() {
        Set<String> names = new LinkedHashSet<>();
        for (FunctionInfo function : program.functions()) {
            names.add(function.name());
        }
        return Collections.unmodifiableSet(names);
    }

    @Override
    public String toString() {
        return text();
    }

    private Object writeReplace() throws ObjectStreamException {
        return new Shipped(
                new ShippedCalculator(setup, program.functions()), adaptive().source(), program.contexts());
    }

    /** What travels in an expression's place. The text is compiled again on arrival. */
    private record Shipped(ShippedCalculator calculator, ExpressionText source, CallContexts contexts)
            implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            CalculatorSetup setup = calculator.rebuild();
            return new CompiledExpression(
                    setup, AdaptiveProgram.compile(setup.environment(), source).withContexts(contexts));
        }
    }
}
