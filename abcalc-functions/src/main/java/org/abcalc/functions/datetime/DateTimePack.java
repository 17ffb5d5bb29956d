package org.abcalc.functions.datetime;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The Date and time pack. */
public final class DateTimePack implements FunctionProvider {
    @Override
    public String name() {
        return "Date and time";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(DateFunctions.all());
        functions.addAll(DateParts.all());
        functions.addAll(DateDistances.all());
        functions.addAll(PeriodFunctions.all());
        return functions;
    }
}
