package com.example.shipping;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.FunctionProvider;
import org.abcalc.Value;
import org.abcalc.ValueType;

/** Functions for a shop's shipping costs. */
public final class ShippingPack implements FunctionProvider {
    private static final BigDecimal MAX_PARCEL_KG = new BigDecimal("31.5");
    private static final BigDecimal BASE_PRICE = new BigDecimal("3.90");
    private static final BigDecimal PRICE_PER_KG = new BigDecimal("0.55");

    @Override
    public String name() {
        return "Shipping";
    }

    @Override
    public Map<String, ?> constants() {
        return Map.of("max_parcel_kg", MAX_PARCEL_KG);
    }

    @Override
    public List<FunctionDefinition> functions() {
        return List.of(
                FunctionDefinition.named("Postage")
                        .parameter("kg", ValueType.NUMBER)
                        .optional("express", ValueType.BOOLEAN, false)
                        .returns(ValueType.NUMBER)
                        .description(
                                "The price of a parcel: 3.90, and 0.55 for each kilogram begun; twice that by express.")
                        .example("Postage(2.5)", "5.55")
                        .example("Postage(1; true)", "8.9")
                        .pure()
                        .body(ShippingPack::postage),
                FunctionDefinition.named("FreeFrom")
                        .parameter("threshold", ValueType.NUMBER)
                        .parameter("total", ValueType.NUMBER)
                        .lazy("cost", ValueType.NUMBER)
                        .description(
                                "Nothing if the total reaches the threshold. Only otherwise is the cost evaluated.")
                        .example("FreeFrom(50; 80; 1 / 0)", "0")
                        .example("FreeFrom(50; 20; 4.9)", "4.9")
                        .pure()
                        .body(call -> call.compare(call.value(1), call.value(0)) >= 0 ? 0 : call.value(2)),
                FunctionDefinition.named("TotalWeight")
                        .parameter("items", ValueType.LIST)
                        .lambda("weight", 1)
                        .description("Adds up the weights that a lambda gives for the items.")
                        .example("TotalWeight((1; 2); n => n * 0.5)", "1.5")
                        .pure()
                        .body(ShippingPack::totalWeight));
    }

    private static BigDecimal postage(Call call) {
        BigDecimal kg = call.asBigDecimal(0);
        if (kg.signum() <= 0 || kg.compareTo(MAX_PARCEL_KG) > 0) {
            throw call.invalid(0, "must be more than 0 and at most " + MAX_PARCEL_KG);
        }
        BigDecimal price = BASE_PRICE.add(PRICE_PER_KG.multiply(kg.setScale(0, RoundingMode.CEILING)));
        return call.asBoolean(1) ? price.add(price) : price;
    }

    private static Value totalWeight(Call call) {
        Value total = Value.of(0);
        for (Value item : call.asList(0)) {
            total = call.add(total, call.invoke(1, item));
        }
        return total;
    }
}
