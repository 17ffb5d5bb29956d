package org.abcalc.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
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
        boolean isMoney = model.syntax.moneyKeys().contains(Names.key(to));
        if ((rival >= 0 && rival != cell) || (isMoney && graph.code[cell] != null)) {
            throw renamer.taken();
        }
        Script text = model.syntax.text();
        if (text != null) {
            String renamed = renamer.rewrite(text.source(), usesInText(model, text, cell, renamer));
            return source.withTexts(new Source(renamed, text.source().file()), List.of());
        }
        Set<Integer> users = Arrays.stream(graph.users[cell]).boxed().collect(Collectors.toSet());
        Function<Definition, Definition.Parsed> parsed = model.syntax.parsed(model.environment(), false);
        IntFunction<Source> rewrite = index -> {
            int each = graph.formulaCells[index];
            Definition definition = graph.formula(each).definition();
            List<Expr.Name> uses =
                    users.contains(each) ? renamer.uses(parsed.apply(definition).script()) : List.of();
            return ModelSource.formula(
                    each == cell ? to : graph.name(each),
                    renamer.rewrite(definition.place().source(), uses));
        };
        return source.withTexts(null, rewritten(graph.formulaCells.length, rewrite, model));
    }

    /** Rewrites so many formulas, and stops as soon as the new texts are too long together. */
    private static List<Source> rewritten(int count, IntFunction<Source> rewrite, CompiledModel model) {
        List<Source> formulas = new ArrayList<>(count);
        long chars = 0;
        for (int i = 0; i < count; i++) {
            Source formula = rewrite.apply(i);
            chars += ModelSource.length(formula);
            ModelSize.checkLength(chars, model.environment().settings());
            // The old model is alive while the new one is compiled, and its longer names are copied into its code.
            ModelSize.checkHeap(
                    2 * (model.graph.bytes + model.graph.literalBytes),
                    2 * model.graph.cells.size(),
                    model.syntax.chars() + 2 * chars);
            formulas.add(formula);
        }
        return formulas;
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
            uses.addAll(renamer.uses(Objects.requireNonNull(
                            model.graph.formula(user).definition().kept())
                    .script()));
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
                        rewritten(
                                source.formulas().size(),
                                index -> translate.apply(source.formulas().get(index)),
                                model))
                .in(target);
    }
}
