package org.abcalc.functions.trigonometry;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Trigonometry pack. */
public final class TrigonometryPack implements FunctionProvider {
    @Override
    public String name() {
        return "Trigonometry";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(CircularFunctions.all());
        functions.addAll(HyperbolicFunctions.all());
        return functions;
    }
}
