package com.example.quickstart;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Expression;

/** The first steps: a formula, variables, a compiled formula, a function of your own, a locale and an error. */
public final class Quickstart {
    private Quickstart() {}

    /** Prints one line for each step. */
    public static void main(String[] args) {
        Map<String, Integer> stock = Map.of("A-1", 7);
        Calculator calc = Calculator.builder()
                .locale(Locale.US)
                .function("Stock", sku -> stock.get(sku.asString()))
                .build();

        System.out.println(calc.evaluate("100 + 5%").asInt());
        System.out.println(calc.evaluate("net + 19%", Map.of("net", 100)));

        Expression total = calc.compile("Round(price * qty - 10%; 2)", "price", "qty");
        System.out.println(total.apply(new BigDecimal("19.99"), 3).asBigDecimal());

        System.out.println(calc.evaluate("Stock(sku) > 5", Map.of("sku", "A-1")).asBoolean());

        Calculator german = Calculator.builder().locale(Locale.GERMANY).build();
        System.out.println(german.format(german.evaluate("1.234,50 € + 19 %")));

        try {
            calc.evaluate("prise * 2", Map.of("price", 5));
        } catch (CalculatorException e) {
            System.out.println(e.reason());
        }
    }
}
