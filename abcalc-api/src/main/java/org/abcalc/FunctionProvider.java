package org.abcalc;

import java.util.List;
import java.util.Map;

/**
 * A pack of functions. Give it to {@link Calculator.Builder#functions(FunctionProvider)}, or register it for {@link
 * java.util.ServiceLoader} so that every calculator finds it.
 *
 * <pre>{@code
 * public class ShopPack implements FunctionProvider {
 *     public List<FunctionDefinition> functions() {
 *         return List.of(FunctionDefinition.named("Net")
 *                 .parameter("gross", ValueType.NUMBER)
 *                 .optional("rate", ValueType.NUMBER, Value.percent(19))
 *                 .description("The price before tax.")
 *                 .example("Net(119)", "100")
 *                 .pure()
 *                 .body(call -> call.divide(call.value(0), call.add(1, call.value(1)))));
 *     }
 * }
 * }</pre>
 *
 * <p>A function of such a pack replaces a built-in one of the same name. Two such packs may not share a name.
 */
@FunctionalInterface
public interface FunctionProvider {
    /** Returns the pack's functions. */
    List<FunctionDefinition> functions();

    /** Returns the name for messages and for {@link Calculator.Builder#onlyPacks}; by default the class's name. */
    default String name() {
        return getClass().getName();
    }

    /** Returns the pack's constants by name. A value is anything that {@link Value#of} takes. */
    default Map<String, ?> constants() {
        return Map.of();
    }
}
