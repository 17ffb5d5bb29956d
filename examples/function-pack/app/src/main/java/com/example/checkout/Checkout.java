package com.example.checkout;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;

/** An application that never names the pack: being on its class path or module path is enough. */
public final class Checkout {
    private static final String FORMULA = """
            net := Sum(Map(items; i => i.price));
            net + 19 % + FreeFrom(1.000,00 €; net; Postage(TotalWeight(items; i => i.kg)))
            """;

    private Checkout() {}

    /** Prints the total of an order. */
    public static void main(String[] args) {
        Calculator calc = Calculator.builder().locale(Locale.GERMANY).build();
        var items = List.of(Map.of("price", 60, "kg", 1.2), Map.of("price", 40, "kg", 0.9));
        System.out.println(calc.format(calc.evaluate(FORMULA, Map.of("items", items))));
    }
}
