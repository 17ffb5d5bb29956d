package org.abcalc.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;

/** A {@link PriceSheet} in Apache POI. The binary format keeps formulas parsed, so its evaluator is the faster one. */
final class PoiSheet {
    private final Sheet sheet;
    private final FormulaEvaluator evaluator;
    private final List<Cell> formulas = new ArrayList<>();

    PoiSheet(PriceSheet model) {
        HSSFWorkbook workbook = new HSSFWorkbook();
        sheet = workbook.createSheet();
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        model.inputs().forEach((name, value) -> cell(name).setCellValue(value.doubleValue()));
        model.formulas().forEach((name, formula) -> {
            cell(name).setCellFormula(formula);
            formulas.add(cell(name));
        });
    }

    Cell cell(String name) {
        CellReference reference = new CellReference(name);
        return CellUtil.getCell(CellUtil.getRow(reference.getRow(), sheet), reference.getCol());
    }

    double value(Cell cell) {
        return evaluator.evaluate(cell).getNumberValue();
    }

    /** Forgets all values, evaluates every formula, and returns their sum. */
    double evaluateWhole() {
        evaluator.clearAllCachedResultValues();
        double sum = 0;
        for (Cell cell : formulas) {
            sum += value(cell);
        }
        return sum;
    }

    void change(Cell input, double value) {
        input.setCellValue(value);
        evaluator.notifyUpdateCell(input);
    }
}
