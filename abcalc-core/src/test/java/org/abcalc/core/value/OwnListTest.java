package org.abcalc.core.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.RunSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnListTest {
    private final Context context = new RunSettings(
                    Calculator.builder().locale(Locale.US).build().settings(), Notation.of(Locale.US), HostTypes.NONE)
            .newContext();

    /** The sizes lie around those at which the tail or a level of the tree is full. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 31, 32, 33, 64, 65, 1000, 1024, 1025, 1056, 1057, 32_760, 32_800, 32_801})
    void changesLikeAnArrayListAndLeavesTheOriginal(int size) {
        List<Value> items = IntStream.range(0, size).<Value>mapToObj(Num::of).toList();
        OwnList original = OwnList.build(items.toArray(new Value[0]), context);
        List<Value> expected = new ArrayList<>(items);
        OwnList list = original;
        for (int i = 0; i < 100; i++) {
            expected.add(Num.of(-i));
            list = list.with(list.size(), Num.of(-i), context);
            int index = Math.floorMod(expected.size() - 1 - i * i * i, expected.size());
            expected.set(index, new Text("changed " + i));
            list = list.with(index, expected.get(index), context);
        }
        assertThat(list.asList()).isEqualTo(expected);
        assertThat(original.asList()).isEqualTo(items);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-0.000000000000000001",
                "-19.99",
                "288230376151711743",
                "288230376151711744",
                "-288230376151711745",
                "1E+30"
            })
    void keepsAnyNumberInAFullLeaf(String number) {
        Value[] items = new Value[100];
        Arrays.fill(items, Num.of(new BigDecimal(number)));
        assertThat(OwnList.build(items, context).asList())
                .hasSize(100)
                .allSatisfy(item -> assertThat(item.asBigDecimal()).isEqualByComparingTo(number));
    }
}
