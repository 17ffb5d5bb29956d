package org.abcalc.functions.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Spreadsheet pack. It is registered last, so that a formula which uses only the other packs never loads it. */
public final class SpreadsheetPack implements FunctionProvider {
    @Override
    public String name() {
        return "Spreadsheet";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(CellTestFunctions.all());
        functions.addAll(CellNumberFunctions.all());
        functions.addAll(CellTextFunctions.all());
        functions.addAll(DelimiterFunctions.all());
        functions.addAll(CellFormatFunctions.all());
        functions.addAll(LookupFunctions.all());
        functions.addAll(TableLookupFunctions.all());
        functions.addAll(CriteriaFunctions.all());
        functions.addAll(CalendarFunctions.all());
        functions.addAll(StandardNormalFunctions.all());
        return functions;
    }
}
