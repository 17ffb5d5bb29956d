package org.abcalc.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.abcalc.CalculatorException;
import org.junit.jupiter.api.function.Executable;

public final class Failures {
    private Failures() {}

    /** Asserts that the code fails with this kind, and returns the failure. */
    public static CalculatorException failure(CalculatorException.Kind kind, Executable code) {
        CalculatorException failure = assertThrows(CalculatorException.class, code);
        assertThat(failure.kind()).as(failure.getMessage()).isEqualTo(kind);
        return failure;
    }
}
