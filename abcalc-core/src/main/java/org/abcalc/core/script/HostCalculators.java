package org.abcalc.core.script;

import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.setup.EnvironmentOwner;

/** Finds the environment behind the calculator that a host has chosen, which may be its own wrapper around one of ours. */
final class HostCalculators {
    /** A text that every calculator compiles. */
    static final String ANY_TEXT = "0";

    private HostCalculators() {}

    /** Returns the environment for a text. A wrapper gets to compile the text first, as it may watch or refuse texts. */
    static Environment environment(Calculator calculator, String text) {
        if (calculator instanceof EnvironmentOwner own) {
            return own.environment();
        }
        if (compile(calculator, text) instanceof EnvironmentOwner expression) {
            return expression.environment();
        }
        if (calculator.session() instanceof EnvironmentOwner session) {
            return session.environment();
        }
        throw new IllegalArgumentException(
                "The script engine needs a calculator from Calculator.builder(), or a wrapper"
                        + " that hands out the expressions or the sessions of one.");
    }

    private static Expression compile(Calculator calculator, String text) {
        try {
            return calculator.compile(text);
        } catch (CalculatorException e) {
            if (!ScriptProgram.mayDependOnScope(e)) {
                throw e;
            }
            return calculator.compile(ANY_TEXT);
        }
    }
}
