package org.abcalc.core.check;

import java.util.List;
import java.util.Set;
import org.abcalc.CalculatorException;
import org.abcalc.core.bind.Binder;
import org.abcalc.core.bind.BoundText;
import org.abcalc.core.check.shape.HostScope;
import org.abcalc.core.check.shape.ReadPaths;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.limit.Limits;
import org.abcalc.core.plan.Compilation;
import org.jspecify.annotations.Nullable;

/** Finds the variables that a text may need from the host, and the paths into them. */
public final class FreeVariables {
    private FreeVariables() {}

    /** Returns them as first spelled, in order. */
    public static List<String> of(Compilation compilation, String text, List<String> parameters) {
        return analysed(compilation, text, parameters, null).variables.needed();
    }

    /** Returns the paths that the text may read, in its order, but for those from the bound variables. */
    public static List<String> paths(Compilation compilation, String text, List<String> parameters, Set<String> bound) {
        ReadPaths paths = new ReadPaths();
        analysed(compilation, text, parameters, paths);
        return paths.without(bound);
    }

    private static KindAnalysis analysed(
            Compilation compilation, String text, List<String> parameters, @Nullable ReadPaths paths) {
        try {
            BoundText bound = Binder.bind(compilation.parse(new Source(text, null)), compilation, parameters, false);
            KindAnalysis analysis = new KindAnalysis(bound, compilation, HostScope.OPEN, paths != null);
            analysis.shapes.readPaths = paths;
            analysis.run();
            return analysis;
        } catch (CalculatorException e) {
            throw Failure.forHost(e, compilation.environment().wording());
        } catch (StackOverflowError e) {
            throw Failure.forHost(
                    Limits.stackExhausted(), compilation.environment().wording());
        }
    }
}
