package org.abcalc.functions.financial;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Financial pack. Its declarations are in other classes, which load only when a formula calls a function. */
public final class FinancialPack implements FunctionProvider {
    @Override
    public String name() {
        return "Financial";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(AnnuityFunctions.all());
        functions.addAll(CashFlowFunctions.all());
        functions.addAll(InterestFunctions.all());
        functions.addAll(DepreciationFunctions.all());
        functions.addAll(AllocationFunctions.all());
        return functions;
    }
}
