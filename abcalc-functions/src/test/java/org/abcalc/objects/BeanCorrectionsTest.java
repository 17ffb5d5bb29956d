package org.abcalc.objects;

import static org.abcalc.CalculatorException.Kind.NAME;
import static org.abcalc.CalculatorException.Kind.TYPE;
import static org.abcalc.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.Schema;
import org.abcalc.testing.Calculators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeanCorrectionsTest {
    public enum Tier {
        GOLD,
        SILVER,
        BRONZE {};

        public int getRate() {
            return this == GOLD ? 10 : 0;
        }
    }

    public static class Point {
        private final Object attachment;
        private final int x;

        Point(Object attachment, int x) {
            this.attachment = attachment;
            this.x = x;
        }

        public Object getAttachment() {
            return attachment;
        }

        public int getxCoord() {
            return x;
        }

        public boolean isPaid() {
            return true;
        }

        public Tier getTier() {
            return Tier.SILVER;
        }
    }

    record Box(Object attachment) {}

    private final Calculator calc =
            Calculators.builder().beans(Tier.class, Point.class).build();
    private final Point point = new Point(new Object(), 3);

    @Test
    void aFieldThatCannotBeReadLeavesEqualityUndecided() {
        Map<String, Object> given = Map.of(
                "p",
                point,
                "other",
                new Point(new Object(), 3),
                "moved",
                new Point(new Object(), 4),
                "sharing",
                new Point(point.getAttachment(), 3),
                "box",
                new Box(new Object()),
                "otherBox",
                new Box(new Object()));

        for (String text : List.of("p = other", "p in (other;)", "Distinct((p; other))", "box = otherBox")) {
            assertThat(failure(TYPE, () -> calc.evaluate(text, given))).hasMessageContaining("'attachment'");
        }
        assertThat(calc.evaluate("(p = p; p = sharing; p = moved; box = box)", given))
                .hasToString("(true; true; false; true)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (silver = bronze; silver = silver; silver = "SILVER"; "BRONZE" != bronze) | (false; true; true; false)
            (silver in ("GOLD"; "SILVER"); "SILVER" in (silver;); bronze < silver)    | (true; true; true)
            (silver.rate; Keys(silver); silver like "S%")                             | (0; ("rate";); true)
            Switch(bronze; "SILVER"; 1; "BRONZE"; 2)                                  | 2
            Distinct((silver; bronze; "SILVER"))                                      | ("SILVER"; "BRONZE")
            ("a" + silver; silver & bronze; Lower(silver); Join((silver; bronze); "")) | ("aSILVER"; "SILVERBRONZE"; "silver"; "SILVERBRONZE")
            (CountIf((silver; bronze); "BRONZE"); Match(bronze; (silver; bronze); 0)) | (1; 2)
            """)
    void anEnumHasItsFieldsAndStandsForItsName(String text, String result) {
        assertThat(calc.evaluate(text, Map.of("silver", Tier.SILVER, "bronze", Tier.BRONZE)))
                .hasToString(result);
        assertThat(calc.session()
                        .set("silver", Tier.SILVER)
                        .set("bronze", Tier.BRONZE)
                        .evaluate(text))
                .hasToString(result);
    }

    @Test
    void aGetterMayGoOnInLowerCaseAndIsPaidIsASecondName() {
        String fields = "(p?.xCoord ?? 0; p.isPaid; p.ISPAID; p.paid; Keys(p)[^1])";
        Expression expression = calc.compile(fields);
        for (int i = 0; i < 100; i++) {
            assertThat(expression.evaluate(Map.of("p", point))).hasToString("(3; true; true; true; \"xCoord\")");
        }
        assertThat(expression.with("p", point).evaluate()).hasToString("(3; true; true; true; \"xCoord\")");
        failure(NAME, () -> calc.evaluate("p.isTier", Map.of("p", point)));
    }

    @Test
    void aSchemaKnowsAllThat() {
        String rule = "isPaid and xCoord = 3 and tier = \"SILVER\" and tier.rate = 0";
        assertThat(calc.check(rule, Schema.of(Point.class)).problems()).isEmpty();
        assertThat(calc.compile(rule, Schema.of(Point.class).enforced())
                        .evaluateOn(point)
                        .asBoolean())
                .isTrue();
    }
}
