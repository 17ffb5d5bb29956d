package org.abcalc.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.abcalc.core.error.Source;
import org.abcalc.core.name.Names;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.rewrite.Renamer;
import org.abcalc.core.rewrite.Translator;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;

/** Renames in, or translates, all the texts of a model that is either a text or formulas on their own. */
final class ModelRewriter {
    private ModelRewriter() {}

    static ModelSource renamed(CompiledModel model, String from, String to) {
        FormulaGraph graph = model.graph;
        ModelSource source = model.syntax.source();
        int cell = graph.cell(from);
        Renamer renamer = new Renamer(model.syntax.compilation(model.environment()), from, to);
        int rival = graph.find(to);
        boolean isMoney = model.syntax.currencyNames().stream().map(Names::key).anyMatch(Names.key(to)::equals);
        if ((rival >= 0 && rival != cell) || (isMoney && graph.code[cell] != null)) {
            throw renamer.taken();
        }
        Script text = model.syntax.text();
        if (text != null) {
            String renamed = renamer.rewrite(text.source(), usesInText(model, text, cell, renamer));
            return source.withTexts(new Source(renamed, text.source().file()), List.of());
        }
        Set<Integer> users = Arrays.stream(graph.users[cell]).boxed().collect(Collectors.toSet());
        List<Source> formulas = new ArrayList<>();
        for (int each : graph.formulaCells) {
            Script script = graph.formula(each).definition().script();
            String formula = renamer.rewrite(script.source(), users.contains(each) ? renamer.uses(script) : List.of());
            formulas.add(ModelSource.formula(each == cell ? to : graph.name(each), formula));
        }
        return source.withTexts(null, formulas);
    }

    /** A formula that does not use the name may still have a variable of its own that is called so. */
    private static List<Expr.Name> usesInText(CompiledModel model, Script text, int cell, Renamer renamer) {
        Script functions = model.syntax.functionsAlone();
        // A function shares the variables of whichever formula calls it.
        if (functions != null && renamer.mentionsEither(functions)) {
            return renamer.uses(text);
        }
        List<Expr.Name> uses = new ArrayList<>();
        FormulaGraph.Formula renamed = model.graph.formulas[cell];
        if (renamed != null) {
            uses.add(Objects.requireNonNull(renamed.definition().label()));
        }
        for (int user : model.graph.users[cell]) {
            uses.addAll(renamer.uses(model.graph.formula(user).definition().script()));
        }
        return uses;
    }

    static ModelSource translated(CompiledModel model, Locale target) {
        ModelSource source = model.syntax.source();
        Compilation compilation = model.syntax.compilation(model.environment());
        Notation notation = Notation.of(target);
        Function<Source, Source> translate =
                text -> new Source(Translator.translate(compilation, text, notation), text.file());
        return source.withTexts(
                        source.text() == null ? null : translate.apply(source.text()),
                        source.formulas().stream().map(translate).toList())
                .in(target);
    }
}
