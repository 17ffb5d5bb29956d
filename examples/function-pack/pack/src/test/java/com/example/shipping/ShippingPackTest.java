package com.example.shipping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.FunctionDefinition;
import org.junit.jupiter.api.Test;

class ShippingPackTest {
    private final Calculator calc = Calculator.builder().locale(Locale.US).build();

    @Test
    void everyExampleHolds() {
        for (FunctionDefinition function : new ShippingPack().functions()) {
            function.examples()
                    .forEach((formula, result) ->
                            assertEquals(result, calc.evaluate(formula).toString(), formula));
        }
    }

    @Test
    void theHeaviestParcelIsTheLimit() {
        assertEquals("21.5", calc.evaluate("Postage(max_parcel_kg)").toString());
        CalculatorException refusal = assertThrows(CalculatorException.class, () -> calc.evaluate("Postage(31.6)"));
        assertEquals(CalculatorException.Kind.VALUE, refusal.kind());
        assertTrue(refusal.reason().contains("at most 31.5"), refusal.reason());
    }

    @Test
    void theDeclarationChecksTheArguments() {
        assertEquals(
                CalculatorException.Kind.TYPE,
                assertThrows(CalculatorException.class, () -> calc.compile("Postage()"))
                        .kind());
    }
}
