package org.abcalc.core.check.warning;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.core.bind.Bound;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Span;
import org.abcalc.core.name.Names;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.syntax.Expr;

/** Warns of {@code Max(0,x-2,500)}, where a comma that separates two arguments could also group the digits of one. */
final class GroupedArguments {
    private static final int GROUP = 3;

    private GroupedArguments() {}

    static void report(Bound.Call call, CheckedText at) {
        List<Expr> arguments = call.syntax().arguments();
        String text = at.source().text();
        List<Integer> commas = new ArrayList<>(0);
        for (int i = 1; i < arguments.size(); i++) {
            int comma = arguments.get(i - 1).end();
            // Who writes a space or a semicolon between arguments has shown which commas separate.
            if (arguments.get(i).start() != comma + 1 || text.charAt(comma) != ',') {
                return;
            }
            boolean goesOn = !commas.isEmpty() && commas.get(commas.size() - 1) == comma - GROUP - 1;
            if ((goesOn || endsInFirstGroup(text, comma)) && startsWithGroup(text, comma + 1)) {
                commas.add(comma);
            }
        }
        // Read as one number, Max(x*2,100) would have nothing to choose from.
        if (commas.isEmpty()
                || arguments.size() == 2
                || !fits(call, arguments.size() - commas.size())
                || !commasGroup(at.environment())) {
            return;
        }
        Span place = at.span(commas.get(0), commas.get(commas.size() - 1) + 1);
        at.warn(place, () -> {
            StringBuilder joined = new StringBuilder();
            for (int i = 1; i < commas.size(); i++) {
                joined.append(text, commas.get(i - 1) + 1, commas.get(i));
            }
            return Failure.syntax(Message.of("warning.commas-separate")).fixedBy(place.replacedBy(joined.toString()));
        });
    }

    private static boolean fits(Bound.Call call, int count) {
        return call instanceof Bound.PackCall pack
                ? pack.function().arity().fits(count)
                : call instanceof Bound.FnCall fn
                        && fn.function().declaration().arity().fits(count);
    }

    private static boolean commasGroup(Environment environment) {
        return environment.settings().groupsInFormulas()
                && environment.notation().formatNumber("1000000", true).endsWith(",000");
    }

    private static boolean endsInFirstGroup(String text, int end) {
        int start = end;
        while (isDigit(text, start - 1) && end - start < GROUP) {
            start--;
        }
        return start < end
                && text.charAt(start) != '0'
                && !Names.isPart(text.charAt(start - 1))
                && text.charAt(start - 1) != '.';
    }

    private static boolean startsWithGroup(String text, int start) {
        return isDigit(text, start)
                && isDigit(text, start + 1)
                && isDigit(text, start + 2)
                && start + GROUP < text.length()
                && !Names.isPart(text.charAt(start + GROUP));
    }

    private static boolean isDigit(String text, int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
