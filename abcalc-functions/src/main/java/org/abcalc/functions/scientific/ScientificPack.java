package org.abcalc.functions.scientific;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Scientific pack. Its declarations are in other classes, which load only when a formula calls a function. */
public final class ScientificPack implements FunctionProvider {
    @Override
    public String name() {
        return "Scientific";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(LogarithmFunctions.all());
        functions.addAll(SpecialFunctions.all());
        functions.addAll(CountingFunctions.all());
        functions.addAll(NumberTheoryFunctions.all());
        return functions;
    }
}
