package org.abcalc.safety;

import java.util.List;
import java.util.Map;
import org.abcalc.comparison.Sample;

/** Offers {@link RandomProgram} to the comparison of builds. */
public final class ProgramSamples {
    private ProgramSamples() {}

    public static Sample sample(long seed) {
        RandomProgram program = new RandomProgram(seed);
        return seed % 2 == 0
                ? new Sample("programs", program.withVariables(), List.of(program.literals))
                : new Sample("programs", program.withLiterals(), List.of(Map.of()));
    }
}
