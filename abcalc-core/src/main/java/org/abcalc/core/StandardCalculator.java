package org.abcalc.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.CheckResult;
import org.abcalc.Completion;
import org.abcalc.Expression;
import org.abcalc.FunctionInfo;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.Session;
import org.abcalc.Settings;
import org.abcalc.Term;
import org.abcalc.TokenSpan;
import org.abcalc.Value;
import org.abcalc.VariableSource;
import org.abcalc.core.editor.Editor;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.expression.CompiledExpression;
import org.abcalc.core.expression.ExpressionCache;
import org.abcalc.core.host.RememberedVariables;
import org.abcalc.core.library.LibraryFiles;
import org.abcalc.core.model.CompiledModel;
import org.abcalc.core.model.ModelChecker;
import org.abcalc.core.model.ModelSource;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.rewrite.Renamer;
import org.abcalc.core.rewrite.Translator;
import org.abcalc.core.session.MemorySession;
import org.abcalc.core.setup.CalculatorSetup;
import org.abcalc.core.setup.EnvironmentOwner;
import org.abcalc.core.simplify.Simplifier;
import org.abcalc.core.term.TermTexts;
import org.abcalc.core.value.Printer;

/** The API's calculator. It hands each request to the package whose job that is. */
final class StandardCalculator implements Calculator, EnvironmentOwner {
    private final CalculatorSetup setup;
    private final Environment environment;
    private final ExpressionCache cache;

    StandardCalculator(CalculatorSetup setup) {
        this.setup = setup;
        this.environment = setup.environment();
        this.cache = new ExpressionCache(setup);
    }

    @Override
    public Value evaluate(String text) {
        return cache.get(text).evaluate();
    }

    @Override
    public Value evaluate(String text, Map<String, ?> variables) {
        return cache.get(text).evaluate(variables);
    }

    @Override
    public Value evaluate(String text, VariableSource variables) {
        return cache.get(text).evaluate(variables);
    }

    @Override
    public Expression compile(String text, String... parameters) {
        return CompiledExpression.compile(setup, Objects.requireNonNull(text, "text"), List.of(parameters));
    }

    @Override
    public Map<String, ?> variablesOf(Object object) {
        try {
            return RememberedVariables.of(Objects.requireNonNull(object, "object"), environment.newContext());
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    @Override
    public Session session() {
        return new MemorySession(environment);
    }

    @Override
    public CheckResult check(String text) {
        return Editor.withOpenVariables(environment).check(text);
    }

    @Override
    public CheckResult check(String text, Map<String, Value.Kind> variables) {
        return Editor.withVariables(environment, variables).check(text);
    }

    @Override
    public List<Completion> complete(String text, int cursor) {
        return Editor.withOpenVariables(environment).complete(text, cursor);
    }

    @Override
    public List<Completion> complete(String text, int cursor, Map<String, Value.Kind> variables) {
        return Editor.withVariables(environment, variables).complete(text, cursor);
    }

    @Override
    public CheckResult check(String text, Schema schema) {
        return Editor.withSchema(environment, schema).check(text);
    }

    @Override
    public List<Completion> complete(String text, int cursor, Schema schema) {
        return Editor.withSchema(environment, schema).complete(text, cursor);
    }

    @Override
    public Expression compile(String text, Schema schema) {
        Editor editor = Editor.withSchema(environment, schema);
        editor.refuseErrors(text);
        return CompiledExpression.compileForHost(setup, text, editor.hostNamesIn(text), schema);
    }

    @Override
    public List<TokenSpan> tokens(String text) {
        return Editor.withOpenVariables(environment).tokens(text);
    }

    @Override
    public String format(Value value) {
        return Printer.format(value, environment.notation());
    }

    @Override
    public String translate(String text, Locale target) {
        try {
            return Translator.translate(environment, text, Notation.of(target));
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    @Override
    public String rename(String text, String from, String to) {
        try {
            return Renamer.rename(environment, Objects.requireNonNull(text, "text"), from, to);
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    @Override
    public Term parse(String text) {
        try {
            return TermTexts.parse(environment, Objects.requireNonNull(text, "text"));
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    @Override
    public String print(Term term) {
        try {
            return TermTexts.print(environment, Objects.requireNonNull(term, "term"));
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    @Override
    public Term simplify(Term term, Map<String, ?> known) {
        try {
            return Simplifier.simplify(environment, Objects.requireNonNull(term, "term"), known);
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    @Override
    public Model model(Map<String, String> formulas) {
        return CompiledModel.compile(setup, ModelSource.of(formulas));
    }

    @Override
    public Model model(String text) {
        return CompiledModel.compile(setup, modelSource(text));
    }

    @Override
    public Model model(Path file) {
        try {
            return CompiledModel.compile(setup, ModelSource.of(LibraryFiles.readModel(file, settings())));
        } catch (CalculatorException e) {
            throw Failure.forHost(e, environment.wording());
        }
    }

    @Override
    public Model.Check checkModel(Map<String, String> formulas) {
        return ModelChecker.check(environment, ModelSource.of(formulas), null);
    }

    @Override
    public Model.Check checkModel(String text) {
        return ModelChecker.check(environment, modelSource(text), null);
    }

    @Override
    public Model.Check checkModel(Map<String, String> formulas, Schema inputs) {
        return ModelChecker.check(environment, ModelSource.of(formulas), Objects.requireNonNull(inputs, "inputs"));
    }

    @Override
    public Model.Check checkModel(String text, Schema inputs) {
        return ModelChecker.check(environment, modelSource(text), Objects.requireNonNull(inputs, "inputs"));
    }

    private static ModelSource modelSource(String text) {
        return ModelSource.of(new Source(Objects.requireNonNull(text, "text"), null));
    }

    @Override
    public List<FunctionInfo> functions() {
        return environment.functions();
    }

    @Override
    public Environment environment() {
        return environment;
    }

    @Override
    public Settings settings() {
        return environment.settings();
    }
}
