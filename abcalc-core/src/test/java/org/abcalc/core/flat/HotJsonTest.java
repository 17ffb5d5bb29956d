package org.abcalc.core.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.Value;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.name.Names;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas on parsed JSON keep the programs that need no frame, although dates are text and keys are absent. */
class HotJsonTest {
    private static final Schema EVENT = Schema.builder()
            .field("total", Value.Kind.NUMBER)
            .field("since", Value.Kind.DATE)
            .field("paid", Value.Kind.BOOLEAN)
            .field("tier", Schema.oneOf("GOLD", "SILVER"))
            .field("coupon", Value.Kind.NUMBER)
            .field(
                    "customer",
                    Schema.builder()
                            .field("age", Value.Kind.NUMBER)
                            .field("bonus", Value.Kind.NUMBER)
                            .build())
            .field("counts", Schema.listOf(Schema.of(Value.Kind.NUMBER)))
            .build()
            .enforced();

    private static Map<String, Object> event(int i) {
        Map<String, Object> event = new LinkedHashMap<>();
        event.put("total", i % 2 == 0 ? "99.50" : 101);
        event.put("since", i % 2 == 0 ? "2019-12-31" : "2020-02-29");
        event.put("paid", i % 2 == 0 ? "true" : false);
        event.put("tier", i % 2 == 0 ? "GOLD" : "SILVER");
        event.put("customer", i % 2 == 0 ? Map.of("age", "41") : Map.of("age", "", "bonus", 3));
        event.put("counts", List.of("7", 8));
        if (i % 2 == 1) {
            event.put("coupon", 5);
        }
        return event;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "since < #2020-01-01# and total + 5 > 100 | true | false",
                "total - (coupon ?? 0) | 99.5 | 96",
                "paid and tier = \"GOLD\" | true | false",
                "(customer.age ?? 0) + (customer.bonus ?? 1) | 42 | 3",
                "counts[0] + counts[1] | 15 | 15"
            })
    void withAnEnforcedSchema(String text, String even, String odd) throws ReflectiveOperationException {
        assertStaysFrameless(Calculator.builder().locale(Locale.US).build().compile(text, EVENT), even, odd);
    }

    @Test
    void withMissingAsNull() throws ReflectiveOperationException {
        Calculator calc =
                Calculator.builder().locale(Locale.US).missingAsNull(true).build();
        assertStaysFrameless(
                calc.compile("(coupon ?? 1) + (customer.bonus ?? 10) + (absent.deep ?? 100)"), "111", "108");
    }

    @BeforeAll
    static void endTheWarmUp() {
        WarmUp.isOverAfter(Integer.MAX_VALUE, 0);
    }

    private static void assertStaysFrameless(Expression expression, String even, String odd)
            throws ReflectiveOperationException {
        for (int i = 0; i < 500; i++) {
            assertThat(expression.evaluate(event(i))).hasToString(i % 2 == 0 ? even : odd);
        }
        // An eager tuning observes only one run, and so never sees a key both present and absent.
        assumeThat(System.getProperty("abcalc.jit", "")).isNotIn("off", "eager", "eager-flat");
        HotText hot = (HotText) field(field(expression, "program"), "evaluator");
        assertThat(hot.code.needs).isEqualTo(Code.Needs.NOTHING);
        // Run by itself, a program that misses throws.
        assertThat(hot.code.evaluate(event(0), null)).hasToString(even);
        assertThat(hot.code.evaluate(event(1), null)).hasToString(odd);
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }

    @Test
    void theQuickLookForAnAbsentKeyNeverOverlooksASpelling() {
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            for (String other : List.of(Character.toString(c), "I" + Character.toString(c))) {
                String key = Names.key(other);
                if (Names.isAscii(key)) {
                    assertThat(Names.mayBeSame(key, other)).as(other).isTrue();
                }
            }
        }
    }
}
