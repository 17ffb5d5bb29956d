package org.abcalc.core.check.warning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.abcalc.Parameter;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Source;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Declaration;
import org.abcalc.core.syntax.Expr;
import org.abcalc.core.value.Printer;
import org.jspecify.annotations.Nullable;

/** Warns of {@code Tax(cls := 3)}, which assigns a variable and passes 3 as the first argument. */
final class NamedArguments {
    /** A call of a function with more parameters is not looked at. */
    private static final int MOST_PARAMETERS = 100;

    private final Bound.Call call;
    private final List<Slot> slots = new ArrayList<>();
    private final CheckedText at;

    /** A parameter, with its default as a formula writes it if that can stand in a call. */
    private record Slot(
            String key,
            boolean isOptional,
            boolean isLazy,
            @Nullable String fallback) {}

    private NamedArguments(Bound.Call call, CheckedText at) {
        this.call = call;
        this.at = at;
        if (call instanceof Bound.PackCall pack) {
            for (Parameter parameter : pack.function().parameters()) {
                String fallback = parameter
                        .defaultValue()
                        .map(value -> Printer.format(value, at.environment().notation()))
                        .orElse(null);
                slots.add(new Slot(
                        Names.key(parameter.name()),
                        parameter.isOptional() && !parameter.isRest(),
                        parameter.isLazy(),
                        fallback));
            }
        } else if (call instanceof Bound.FnCall fn && fn.function().parameters().size() <= MOST_PARAMETERS) {

            Source source = fn.function().declaration().source();
            for (Declaration.Formal parameter : fn.function().declaration().parameters()) {
                Expr written = parameter.fallback();
                String fallback = written instanceof Expr.Literal literal
                        ? Printer.format(literal.value(), at.environment().notation())
                        : written instanceof Expr.Unary unary
                                        && unary.operand() instanceof Expr.Literal
                                        && !fn.entersLibrary()
                                ? source.span(written).text()
                                : null;
                slots.add(new Slot(parameter.name().key(), written != null, false, fallback));
            }
        }
    }

    static void report(Usage usage, CheckedText at) {
        usage.callsWithAssignments.forEach(call -> new NamedArguments(call, at).report(usage));
    }

    private void report(Usage usage) {
        List<Bound> arguments = call.values();
        for (int i = 0; i < Math.min(arguments.size(), slots.size()); i++) {
            if (arguments.get(i) instanceof Bound.Assign assignment
                    && isPlain(assignment)
                    && !slots.get(i).isLazy()
                    && looksNamed(assignment, i, usage)) {
                Span name = at.span(assignment.name().syntax());
                Message warning = Message.of("warning.named-argument")
                        .with("name", Names.shorten(name.text()))
                        .with("position", i + 1);
                at.warn(name, () -> {
                    String positional = positional(arguments);
                    Span all = at.span(
                            arguments.get(0).syntax().start(),
                            arguments.get(arguments.size() - 1).syntax().end());
                    return positional == null
                            ? Failure.syntax(warning)
                            : Failure.syntax(warning).fixedBy(all.replacedBy(positional));
                });
                return;
            }
        }
    }

    private static boolean isPlain(Bound.Assign assignment) {
        return assignment.path().isEmpty() && assignment.syntax().operator() == null;
    }

    /** The built-in functions' parameters have common names such as x, so there the variable must also be of no use. */
    private boolean looksNamed(Bound.Assign assignment, int index, Usage usage) {
        int named = positionNamedBy(assignment);
        if (call instanceof Bound.FnCall && named >= 0 && named != index) {
            return true;
        }
        Usage.Uses uses = assignment.name() instanceof Bound.VariableName name ? usage.of(name.variable()) : null;
        boolean isUseless = uses != null
                && (uses.readers.isEmpty()
                        || (uses.firstRead > assignment.syntax().start()
                                && uses.lastRead < assignment.syntax().end()
                                && uses.lastRead >= 0));
        return isUseless && (named >= 0 || slots.get(index).isOptional());
    }

    private int positionNamedBy(Bound.Assign assignment) {
        String key = ((Expr.Name) assignment.name().syntax()).key();
        return IntStream.range(0, slots.size())
                .filter(i -> slots.get(i).key().equals(key))
                .findFirst()
                .orElse(-1);
    }

    /** Returns the arguments in the order of the parameters, or null if two claim one place or a gap cannot be filled. */
    private @Nullable String positional(List<Bound> arguments) {
        Map<Integer, String> placed = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            int position = i;
            Bound value = arguments.get(i);
            if (value instanceof Bound.Assign assignment && isPlain(assignment)) {
                position = positionNamedBy(assignment) < 0 ? i : positionNamedBy(assignment);
                value = assignment.value();
            }
            if (placed.put(position, at.span(value.syntax()).text()) != null) {
                return null;
            }
        }
        StringJoiner positional = new StringJoiner("; ");
        int last = Collections.max(placed.keySet());
        for (int i = 0; i <= last; i++) {
            String argument =
                    placed.containsKey(i) ? placed.get(i) : slots.get(i).fallback();
            if (argument == null) {
                return null;
            }
            positional.add(argument);
        }
        return positional.toString();
    }
}
