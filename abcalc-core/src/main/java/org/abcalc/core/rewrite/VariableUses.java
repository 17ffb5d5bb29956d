package org.abcalc.core.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.syntax.Script;
import org.jspecify.annotations.Nullable;

/** Finds where a text reads or assigns variables, as opposed to fields, functions, parameters and loop variables. */
final class VariableUses {
    private final String key;
    private final String rivalKey;

    /** The uses of the variable. */
    final List<Expr.Name> uses = new ArrayList<>();

    /** The first use of the rival name as a variable, or the first local of that name which would hide a use. */
    Expr.@Nullable Name rival;

    private boolean isHidden;
    private Expr.@Nullable Name rivalInScope;

    /** Looks for one variable, and for whatever keeps it from taking a rival name. */
    VariableUses(String key, String rivalKey) {
        this.key = key;
        this.rivalKey = rivalKey;
    }

    void walk(Script script) {
        script.statements().forEach(this::walk);
        for (Declaration function : script.functions()) {
            for (Declaration.Formal parameter : function.parameters()) {
                walk(parameter.fallback());
                bind(parameter.name());
            }
            walk(function.body());
            isHidden = false;
            rivalInScope = null;
        }
    }

    private void walk(@Nullable Expr expr) {
        if (expr instanceof Expr.Name name) {
            use(name);
        } else if (expr instanceof Expr.Lambda lambda) {
            walkWith(lambda.parameters(), lambda.body());
        } else if (expr instanceof Expr.For loop) {
            walk(loop.items());
            walkWith(List.of(loop.variable()), loop.body());
        } else if (expr instanceof Expr.Assign assignment) {
            walk(assignment.target());
            walk(assignment.value());
        } else if (expr instanceof Expr.Chain chain) {
            walk(chain.first());
            chain.links().forEach(link -> walk(link.operand()));
        } else if (expr instanceof Expr.Choice choice) {
            for (Expr.Branch branch : choice.branches()) {
                walk(branch.condition());
                walk(branch.value());
            }
            walk(choice.otherwise());
        } else if (expr instanceof Expr.Index index) {
            walk(index.target());
            walk(index.key().value());
        } else if (expr instanceof Expr.Slice slice) {
            walk(slice.target());
            Stream.of(slice.from(), slice.to()).filter(Objects::nonNull).forEach(end -> walk(end.value()));
        } else if (expr instanceof Expr.While loop) {
            walk(loop.condition());
            walk(loop.body());
        } else if (expr instanceof Expr.Group group) {
            walk(group.inner());
        } else if (expr instanceof Expr.Unary unary) {
            walk(unary.operand());
        } else if (expr instanceof Expr.Return exit) {
            walk(exit.value());
        } else {
            items(expr).forEach(this::walk);
        }
    }

    private static List<Expr> items(@Nullable Expr expr) {
        if (expr instanceof Expr.Block block) {
            return block.statements();
        }
        if (expr instanceof Expr.ListOf list) {
            return list.items();
        }
        if (expr instanceof Expr.RecordOf record) {
            return record.values();
        }
        return expr instanceof Expr.Invoke call ? call.arguments() : List.of();
    }

    private void walkWith(List<Expr.Name> locals, Expr body) {
        boolean wasHidden = isHidden;
        Expr.Name outerRival = rivalInScope;
        locals.forEach(this::bind);
        walk(body);
        isHidden = wasHidden;
        rivalInScope = outerRival;
    }

    private void bind(Expr.Name local) {
        if (local.key().equals(key)) {
            isHidden = true;
        } else if (local.key().equals(rivalKey)) {
            rivalInScope = local;
        }
    }

    private void use(Expr.Name name) {
        if (name.key().equals(key)) {
            if (!isHidden) {
                uses.add(name);
                rival = rival == null ? rivalInScope : rival;
            }
        } else if (rival == null && rivalInScope == null && name.key().equals(rivalKey)) {
            rival = name;
        }
    }
}
