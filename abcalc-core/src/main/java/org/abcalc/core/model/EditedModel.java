package org.abcalc.core.model;

import java.io.ObjectStreamException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.Model;
import org.abcalc.Schema;
import org.abcalc.VariableSource;
import org.abcalc.core.error.Failure;
import org.abcalc.core.run.CallContexts;
import org.jspecify.annotations.Nullable;

/** What {@code withFormula} gives: a model whose {@link ModelEdits} are merged when it is first used for anything else. */
final class EditedModel implements Model {
    private static final long serialVersionUID = 1L;

    private final transient CallContexts contexts;

    /** Threads may race to replace this by the same model without edits. */
    private transient volatile ModelEdits edits;

    private transient volatile @Nullable CompiledModel merged;

    EditedModel(ModelEdits edits, CallContexts contexts) {
        this.edits = edits;
        this.contexts = contexts;
    }

    private CompiledModel merged() {
        CompiledModel model = merged;
        if (model == null) {
            model = edits.merged().withContexts(contexts);
            merged = model;
            edits = new ModelEdits(model);
        }
        return model;
    }

    @Override
    public Model withFormula(String name, String formula) {
        ModelEdits sofar = edits;
        try {
            return new EditedModel(sofar.with(name, formula), contexts);
        } catch (CalculatorException e) {
            throw Failure.forHost(e, sofar.environment().wording());
        }
    }

    @Override
    public Model withContext(Object context) {
        return new EditedModel(edits, contexts.with(Objects.requireNonNull(context, "context")));
    }

    @Override
    public Model withSchema(Schema inputs) {
        return merged().withSchema(inputs);
    }

    @Override
    public Map<String, String> formulas() {
        return merged().formulas();
    }

    @Override
    public String text() {
        return merged().text();
    }

    @Override
    public Set<String> inputs() {
        return merged().inputs();
    }

    @Override
    public Set<String> uses(String name) {
        return merged().uses(name);
    }

    @Override
    public Set<String> usedBy(String name) {
        return merged().usedBy(name);
    }

    @Override
    public Model rename(String from, String to) {
        return merged().rename(from, to);
    }

    @Override
    public Model translate(Locale target) {
        return merged().translate(target);
    }

    @Override
    public Check check() {
        return merged().check();
    }

    @Override
    public Check check(Schema inputs) {
        return merged().check(inputs);
    }

    @Override
    public Results evaluate() {
        return merged().evaluate();
    }

    @Override
    public Results evaluate(Map<String, ?> inputs) {
        return merged().evaluate(inputs);
    }

    @Override
    public Results evaluate(VariableSource inputs) {
        return merged().evaluate(inputs);
    }

    @Override
    public Results evaluateOn(Object object) {
        return merged().evaluateOn(object);
    }

    @Override
    public String toString() {
        return merged().toString();
    }

    private Object writeReplace() throws ObjectStreamException {
        return merged();
    }
}
