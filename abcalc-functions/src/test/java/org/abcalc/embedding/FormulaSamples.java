package org.abcalc.embedding;

import java.util.List;
import java.util.Random;
import org.abcalc.comparison.Sample;

/** Offers {@link RandomFormula} to the comparison of builds. */
public final class FormulaSamples {
    private FormulaSamples() {}

    public static Sample sample(long seed) {
        RandomFormula formulas = new RandomFormula(new Random(seed));
        String text = seed % 4 == 0 ? formulas.careless() : formulas.next();
        return new Sample("plain formulas", text, List.of(formulas.row(), formulas.row()));
    }
}
