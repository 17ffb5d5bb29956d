package org.abcalc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Model;
import org.abcalc.Value;
import org.junit.jupiter.api.Test;

class KryoTest {
    private final Calculator calc = Calculator.builder()
            .locale(Locale.GERMANY)
            .libraryText("fn Gross(x) => x + 19 %")
            .build();
    private final Kryo kryo = new Kryo();

    @SuppressWarnings("unchecked")
    private <T> T shipped(T object) {
        Output out = new Output(1024, -1);
        kryo.writeClassAndObject(out, object);
        return (T) kryo.readClassAndObject(new Input(out.toBytes()));
    }

    @Test
    void expressionsAndModelsNeedNoSetUp() {
        Expression gross = calc.compile("Gross(Abs(net)) + 0,5", "net");
        List<Expression> arrived = shipped(new ArrayList<>(List.of(gross, calc.compile("7"), gross)));
        assertThat(arrived.get(0).apply(-100)).hasToString("119.5");
        assertThat(arrived.get(1).evaluate()).hasToString("7");
        assertThat(arrived.get(2).apply(200)).hasToString("238.5");
        Model model = shipped(calc.model("total := Gross(net);"));
        assertThat(model.evaluate(Map.of("net", 100)).get("total")).hasToString("119");
    }

    @Test
    void valuesTravelWithTheManualsLine() {
        kryo.addDefaultSerializer(Value.class, JavaSerializer.class);
        for (String formula : List.of("1 / 3", "5 %", "null", "true", "\"a\" + 1", "#2021-03-04#", "{a: (1; 2)}")) {
            Value value = calc.evaluate(formula);
            assertThat(shipped(value)).isEqualTo(value);
        }
    }
}
