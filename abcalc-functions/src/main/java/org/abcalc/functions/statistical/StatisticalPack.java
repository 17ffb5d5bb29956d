package org.abcalc.functions.statistical;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Statistical pack. Its declarations are in other classes, which load only when a formula calls a function. */
public final class StatisticalPack implements FunctionProvider {
    @Override
    public String name() {
        return "Statistical";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(SummaryFunctions.all());
        functions.addAll(OrderFunctions.all());
        functions.addAll(RegressionFunctions.all());
        functions.addAll(DistributionFunctions.all());
        functions.addAll(SamplingFunctions.all());
        return functions;
    }
}
