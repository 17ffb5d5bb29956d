package org.abcalc.benchmarks;

/** A formula that an engine is ready to evaluate. */
@FunctionalInterface
interface Evaluator {
    /** Returns a number, a boolean or a string. */
    Object evaluate(Row row) throws Exception;
}
