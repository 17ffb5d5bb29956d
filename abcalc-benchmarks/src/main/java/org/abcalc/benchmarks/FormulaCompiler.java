package org.abcalc.benchmarks;

/** An engine that is set up for a job, and which all of the job's formulas share. */
@FunctionalInterface
interface FormulaCompiler {
    /** Takes a text in the engine's own dialect. */
    Evaluator compile(String text) throws Exception;
}
