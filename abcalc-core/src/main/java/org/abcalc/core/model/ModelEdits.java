package org.abcalc.core.model;

import java.time.Instant;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.abcalc.core.check.FormulaAnalysis;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.plan.FormulaLinker;
import org.jspecify.annotations.Nullable;

/**
 * A compiled model and the formulas that {@code withFormula} has put into it since. Each is compiled and checked at once,
 * but what describes the whole model is built only when it is needed, so a model can grow by many small steps. Immutable.
 */
final class ModelEdits {
    /** The edits are merged into the model once they have this share of its size, which bounds the garbage in them. */
    private static final int SHARE_OF_MODEL = 8;

    private static final int FEW_BYTES = 16 << 10;

    private final CompiledModel base;
    private final GraphChanges graph;
    private final @Nullable Edit latest;

    /** The keys of the names that the new formulas read as money. */
    private final PersistentMap<String, Boolean> moneyKeys;

    private final @Nullable Instant moment;
    private final long chars;

    /** One edit, with the bytes of it and all earlier ones. */
    private record Edit(
            Definition definition,
            Set<String> moneyNames,
            long bytes,
            @Nullable Edit earlier) {}

    ModelEdits(CompiledModel base) {
        this(
                base,
                new GraphChanges(base.graph),
                null,
                new PersistentMap<>(),
                base.syntax.source().moment(),
                base.syntax.chars());
    }

    private ModelEdits(
            CompiledModel base,
            GraphChanges graph,
            @Nullable Edit latest,
            PersistentMap<String, Boolean> moneyKeys,
            @Nullable Instant moment,
            long chars) {
        this.base = base;
        this.graph = graph;
        this.latest = latest;
        this.moneyKeys = moneyKeys;
        this.moment = moment;
        this.chars = chars;
    }

    Environment environment() {
        return base.environment();
    }

    /** Returns the edits with one more formula, in the place of any of that name. */
    ModelEdits with(String name, String text) {
        String key = Names.key(name);
        FormulaGraph.Formula old = graph.formula(key);
        Source source =
                ModelSource.formula(old == null ? name : old.definition().name(), text);
        if (old == null && (base.syntax.moneyKeys().contains(key) || moneyKeys.get(key) != null)) {
            // What other formulas have read as money is this formula from now on.
            return new ModelEdits(base.recompiled(syntax().source().with(List.of(source))));
        }
        // A formula in the model's text stays there, though it is replaced.
        long charsFreed = old == null || old.definition().label() != null
                ? 0
                : ModelSource.length(old.definition().place().source());
        long newChars = chars + ModelSource.length(source) - charsFreed;
        ModelEdits edited = compile(source, newChars);
        long bytes = Objects.requireNonNull(edited.latest).bytes;
        return bytes > FEW_BYTES + (base.graph.bytes + base.syntax.chars()) / SHARE_OF_MODEL
                ? new ModelEdits(edited.merged())
                : edited;
    }

    private ModelEdits compile(Source source, long newChars) {
        Compilation compilation =
                base.syntax.compilation(environment(), new FormulaKeys()).at(moment);
        ModelParser parser = new ModelParser(compilation, null);
        Definition parsed = parser.parseOne(source, base.syntax.text() != null);
        Definition definition = ModelSize.mayKeepSyntax(newChars) ? parsed : parsed.withoutSyntax();

        GraphChanges changed = graph.copy();
        int cell = changed.cellOf(definition.key());
        FormulaGraph.Formula old = graph.formula(definition.key());
        long others = graph.bytes() - (old == null ? 0 : old.linked().bytes());
        FormulaGraph.Formula formula = FormulaGraph.Formula.compile(
                definition,
                Objects.requireNonNull(parsed.kept()).script(),
                new FormulaLinker(compilation, changed::cellOf, others),
                new FormulaAnalysis(compilation));
        boolean makesCircle = changed.put(cell, formula);
        try {
            changed.checkSize(newChars, compilation.settings());
        } catch (Failure tooLarge) {
            throw tooLarge.at(definition.place()).inFormula(definition.name());
        }

        PersistentMap<String, Boolean> money = moneyKeys;
        for (String name : parser.currencyNames) {
            money = money.with(Names.key(name), true);
        }
        long bytes = (latest == null ? 0 : latest.bytes) + formula.linked().bytes() + ModelSource.length(source);
        Edit edit = new Edit(definition, parser.currencyNames, bytes, latest);
        ModelEdits edited = new ModelEdits(base, changed, edit, money, compilation.moment(), newChars);
        // Building the whole graph fails, and shows the circle.
        return makesCircle ? new ModelEdits(edited.merged()) : edited;
    }

    /** Returns the whole model. This takes time in proportion to its size. */
    CompiledModel merged() {
        if (latest == null) {
            return base;
        }
        ModelSyntax syntax = syntax();
        return base.with(syntax, graph.toGraph(syntax, syntax.compilation(environment())));
    }

    private ModelSyntax syntax() {
        Deque<Edit> edits = new ArrayDeque<>();
        for (Edit edit = latest; edit != null; edit = edit.earlier) {
            edits.push(edit);
        }
        ModelSyntax old = base.syntax;
        Map<String, Definition> definitions = new LinkedHashMap<>(old.definitions());
        Set<String> moneyNames = new LinkedHashSet<>(old.currencyNames());
        List<Source> sources = new ArrayList<>();
        for (Edit edit : edits) {
            definitions.put(edit.definition.key(), edit.definition);
            moneyNames.addAll(edit.moneyNames);
            sources.add(edit.definition.place().source());
        }
        return ModelSyntax.of(
                old.source().with(sources).at(moment), old.text(), old.functions(), definitions, moneyNames);
    }

    /** The keys of all formulas. The parser only asks whether one is among them, which is quick. */
    private final class FormulaKeys extends AbstractSet<String> {
        @Override
        public boolean contains(@Nullable Object key) {
            return key instanceof String name && graph.formula(name) != null;
        }

        @Override
        public Iterator<String> iterator() {
            return syntax().definitions().keySet().iterator();
        }

        @Override
        public int size() {
            return syntax().definitions().size();
        }
    }
}
