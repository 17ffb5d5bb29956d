package org.abcalc.core.trait;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/**
 * Lets the checker try a pure function on the texts that a call has written out, such as a pattern or a unit. A text is
 * reported if the function refuses it in the same words with each set of samples.
 *
 * @param samples sets of harmless arguments, by position, for those that are not constants. Where a set has none, the
 *     call is tried only if that argument is a constant.
 * @param corrections proposes what a refused text may have been meant as; the first that passes becomes the fix
 * @param doubts says why a text that the function takes is probably not what was meant, or gives null
 */
public record Trial(
        List<Map<Integer, Object>> samples,
        Function<String, List<String>> corrections,
        Function<String, @Nullable Doubt> doubts) {
    /** A warning about a text, and the text that was probably meant. */
    public record Doubt(Message warning, String meant) {}

    /** Returns a trial with one set of samples. */
    public static Trial with(Map<Integer, Object> samples) {
        return new Trial(List.of(samples), text -> List.of(), text -> null);
    }

    /** Returns the same trial with a way to correct a text. */
    public Trial correcting(Function<String, List<String>> proposals) {
        return new Trial(samples, proposals, doubts);
    }
}
