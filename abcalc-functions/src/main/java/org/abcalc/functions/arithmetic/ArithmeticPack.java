package org.abcalc.functions.arithmetic;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Arithmetic pack. Its declarations are in other classes, which load only when a formula calls a function. */
public final class ArithmeticPack implements FunctionProvider {
    @Override
    public String name() {
        return "Arithmetic";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(RoundingFunctions.all());
        functions.addAll(SignificantDigitFunctions.all());
        functions.addAll(AggregateFunctions.all());
        functions.addAll(DivisionFunctions.all());
        functions.addAll(PowerFunctions.all());
        return functions;
    }
}
