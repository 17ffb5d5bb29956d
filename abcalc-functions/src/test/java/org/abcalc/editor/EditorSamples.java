package org.abcalc.editor;

import java.util.List;
import java.util.TreeMap;
import org.abcalc.comparison.Sample;

/** Offers {@link Formulas} to the comparison of builds. */
public final class EditorSamples {
    private EditorSamples() {}

    public static Sample sample(long seed) {
        Formulas formulas = new Formulas(seed);
        String text = seed % 4 == 0 ? formulas.damaged() : formulas.whole();
        return new Sample("mixed kinds", text, List.of(new TreeMap<>(Formulas.VALUES)));
    }
}
