package org.abcalc.benchmarks;

import java.util.Map;

/** A formula in ABCalc's language, with the texts that were written by hand for some engines. */
record Formula(String text, Map<Engine, String> dialects) {
    private static final String INEXPRESSIBLE = "-";

    boolean isExpressibleIn(Engine engine) {
        return engine == Engine.EXP4J ? dialects.containsKey(engine) : !INEXPRESSIBLE.equals(dialects.get(engine));
    }
}
