package org.abcalc.core.check;

import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.syntax.Script;

/** Finds the variables that a text may need from the host. */
public final class FreeVariables {
    private FreeVariables() {}

    /** Returns them as first spelled, in order. */
    public static List<String> of(Compilation compilation, String text, List<String> parameters) {
        try {
            Script script = compilation.parse(new Source(text, null));
            KindAnalysis analysis = new KindAnalysis(script, null, compilation, HostScope.open(parameters), false);
            analysis.run();
            return analysis.variables.needed();
        } catch (CalculatorException e) {
            throw Failure.forHost(e);
        } catch (StackOverflowError e) {
            throw Limits.stackExhausted().leaving();
        }
    }
}
