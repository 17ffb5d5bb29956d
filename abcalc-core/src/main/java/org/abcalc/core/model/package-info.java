/**
 * Models: named formulas that use each other. A {@link ModelSource} is parsed into a {@link ModelSyntax}, compiled into
 * a {@link FormulaGraph}, and run by a {@link org.abcalc.core.run.cell.CellEvaluator}. Read {@link CompiledModel} first.
 */
package org.abcalc.core.model;
