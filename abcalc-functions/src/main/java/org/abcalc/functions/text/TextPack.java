package org.abcalc.functions.text;

import java.util.ArrayList;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;

/** The String and char pack. */
public final class TextPack implements FunctionProvider {
    @Override
    public String name() {
        return "String and char";
    }

    @Override
    public List<FunctionDefinition> functions() {
        List<FunctionDefinition> functions = new ArrayList<>(PieceFunctions.all());
        functions.addAll(SearchFunctions.all());
        functions.addAll(LetterFunctions.all());
        return functions;
    }
}
