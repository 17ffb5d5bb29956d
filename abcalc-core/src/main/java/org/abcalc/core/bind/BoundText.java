package org.abcalc.core.bind;

import java.util.List;
import java.util.function.Supplier;
import org.abcalc.FunctionInfo;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;

/**
 * A text with all that it means.
 *
 * @param source the text
 * @param body its only statement, or the block of them all
 * @param height the most {@link StackLevels} that the body takes
 * @param blankIsZero whether it gives 0 in the place of null, as a spreadsheet's {@code IF(a, b, "")} does for an empty b
 * @param memory the variables that it shares with its functions
 * @param functions the functions that it declares, and then those of its session or model that it reaches
 * @param repeated the declarations of a name that is declared already
 * @param called the functions of packs and libraries that it or those functions call
 */
public record BoundText(
        Source source,
        Bound body,
        int height,
        boolean blankIsZero,
        MemoryLayout memory,
        List<BoundFunction> functions,
        List<Repeated> repeated,
        List<FunctionInfo> called) {
    /** The second declaration of a name, and why it keeps the text from compiling. */
    public record Repeated(BoundFunction function, Supplier<Failure> refusal) {}
}
