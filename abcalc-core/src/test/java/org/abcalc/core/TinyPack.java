package org.abcalc.core;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.NUMBER;

import java.util.List;
import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.core.plan.Compilation;
import org.abcalc.core.setup.EnvironmentOwner;

/** A few functions for the tests of core, which has none of its own. */
public final class TinyPack implements FunctionProvider {
    /** Returns a builder with this pack, in the notation and language of the United States. */
    public static Calculator.Builder builder() {
        return Calculator.builder().locale(Locale.US).functions(new TinyPack());
    }

    public static Compilation compilation(Calculator.Builder builder) {
        return new Compilation(((EnvironmentOwner) builder.build()).environment());
    }

    @Override
    public List<FunctionDefinition> functions() {
        return List.of(
                FunctionDefinition.named("Twice")
                        .parameter("x", NUMBER)
                        .returns(NUMBER)
                        .pure()
                        .body(call -> call.multiply(call.value(0), 2)),
                FunctionDefinition.named("IsBig")
                        .parameter("x", NUMBER)
                        .returns(BOOLEAN)
                        .pure()
                        .body(call -> call.compare(call.value(0), 100) > 0),
                FunctionDefinition.named("When")
                        .parameter("test", BOOLEAN)
                        .lazy("value", ANY)
                        .body(call -> call.value(0).asBoolean() ? call.value(1) : null),
                FunctionDefinition.named("Each")
                        .parameter("list", LIST)
                        .lambda("change", 1)
                        .returns(LIST)
                        .body(call -> call.value(0).asList().stream()
                                .map(item -> call.invoke(1, item))
                                .toList()));
    }
}
