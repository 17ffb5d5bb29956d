package org.abcalc.functions.general;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The General pack. */
public final class GeneralPack implements FunctionProvider {
    @Override
    public String name() {
        return "General";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(ChoiceFunctions.all());
        functions.addAll(LogicFunctions.all());
        functions.addAll(KindFunctions.all());
        functions.addAll(ListFunctions.all());
        functions.addAll(RecordFunctions.all());
        functions.addAll(LambdaFunctions.all());
        functions.addAll(TableFunctions.all());
        functions.addAll(RandomFunctions.all());
        return functions;
    }
}
