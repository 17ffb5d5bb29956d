package org.abcalc.functions.conversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Conversion pack. */
public final class ConversionPack implements FunctionProvider {
    @Override
    public String name() {
        return "Conversion";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(UnitFunctions.all());
        functions.addAll(NumeralFunctions.all());
        functions.addAll(KindConversions.all());
        functions.addAll(FormatFunctions.all());
        return functions;
    }

    @Override
    public Map<String, ?> constants() {
        return UnitTable.constants();
    }
}
