package org.abcalc.benchmarks;

/** A formula that an engine has compiled. */
@FunctionalInterface
interface Formula {
    /** Returns a number or a boolean. */
    Object evaluate(Row row) throws Exception;
}
