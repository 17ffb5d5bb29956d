package org.abcalc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds a filter to the engine, on seeded formulas. {@code -Dabcalc.formulas=N} tries more of them. */
class SqlFilterPropertyTest {
    private static final int FORMULAS = Integer.getInteger("abcalc.formulas", 200);

    private Random random;

    /** Whether formulas may also have what a database cannot decide. */
    private boolean isWild;

    @ParameterizedTest
    @EnumSource
    void whereAndRestSelectWhatTheEngineDoes(Setting setting) throws SQLException {
        random = new Random(setting.name().hashCode());
        int tried = 0;
        try (Table table = new Table()) {
            for (int i = 0; i < FORMULAS; i++) {
                isWild = i % 2 == 0;
                String text = setting.write(test(1 + random.nextInt(3)));
                if (setting.calculator.check(text, Table.SCHEMA).isValid()) {
                    tried++;
                    SqlFilter filter = table.verify(setting.calculator, text);
                    if (!isWild && setting == Setting.DEFAULT) {
                        assertThat(filter.rest()).as(text).isEmpty();
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(FORMULAS * 3 / 4);
    }

    private String test(int depth) {
        if (depth == 0) {
            return pick("paid", "paid", "(qty > 1)", "(price <= 1)", "(name == \"a\")", "true", "false");
        }
        int d = depth - 1;
        return switch (random.nextInt(isWild ? 20 : 15)) {
            case 0, 1, 2 -> "(" + number(depth) + comparison() + number(d) + ")";
            case 3 -> "(" + text(d) + pick(" == ", " != ", " in ", " not in ") + text(d) + ")";
            case 4 -> "(" + date(d) + comparison() + date(d) + ")";
            case 5, 6 ->
                "(" + test(d) + pick(" and ", " or ") + test(d) + pick(" and ", " or ", " xor ") + test(d) + ")";
            case 7 -> "(not " + test(depth - random.nextInt(2)) + ")";
            case 8 ->
                "(" + number(d) + pick(" in (", " not in (") + number(0) + "; " + number(0) + "; " + number(d) + "))";
            case 9 -> "(" + text(d) + pick(" in (", " not in (") + text(0) + "; " + pick(text(0), "null", "1") + "))";
            case 10 ->
                "(" + text(d) + pick(" like ", " not like ")
                        + pick("\"a%\"", "\"%b\"", "\"%\"", "\"\"", "\"a\\\\%\"", "\"%!\"", "\"A\"") + ")";
            case 11 -> "(" + test(d) + pick(" == ", " != ", " ?? ") + pick(test(d), test(d), "null") + ")";
            case 12 -> "(" + test(d) + " ? " + test(d) + " : " + pick(test(d), "null") + ")";
            case 13 -> "(" + pick(number(d), text(d), date(d)) + pick(" == null)", " != null)");
            case 14 -> "(" + pick("qty", "price", "null") + pick(" and ", " or ") + test(d) + ")";
            case 15 -> "(" + text(d) + comparison() + text(d) + ")";
            case 16 ->
                "(" + text(d) + pick(" like ", " not like ") + pick("\"_\"", "\"__\"", "\"a_b\"", "address.city") + ")";
            case 17 ->
                "(" + test(d) + " and " + pick("unmapped", "IsEven(qty)", "Len(name) > 1") + " and " + test(d) + ")";
            case 18 ->
                pick(
                        "(name == 1)",
                        "(qty == \"1\")",
                        "(qty == \"\")",
                        "(paid == 1)",
                        "qty",
                        "(paid ? true : 1)",
                        "(paid < null)");
            default -> "((qty := 2) > 0 and " + test(d) + ")";
        };
    }

    private String number(int depth) {
        if (depth == 0) {
            return random.nextBoolean()
                    ? pick("qty", "QTY", "big", "price", "price", "e", "qty%")
                    : pick("0", "1", "2", "0.5", "1.1", "(-1)", "110", "10%", "50%", "limit", "null");
        }
        int d = depth - 1;
        return switch (random.nextInt(isWild ? 11 : 9)) {
            case 0, 1 -> "(" + number(d) + pick(" + ", " - ") + number(d) + pick("", " + 10%", " - " + number(0)) + ")";
            case 2 -> "(" + number(d) + " * " + number(0) + ")";
            case 3 -> "(" + number(d) + " ?? " + number(d) + ")";
            case 4 -> "(" + test(d) + " ? " + number(d) + " : " + number(d) + ")";
            case 5 -> "(" + number(d) + pick(" / 4)", " / 0.5)", " / 10%)");
            case 6 -> "(" + pick("-", "+") + number(d) + ")";
            case 7 -> "((qty > 1) * " + number(d) + ")";
            case 8 -> number(0);
            case 9 -> "(" + number(d) + pick(" / ", " mod ", " div ") + pick("3", "qty", "0") + ")";
            default -> pick("unmapped", "Abs(price)", "(1/3)", "Sqrt(2)", "pi", "1E30", "1E-30", "(qty ^ 2)");
        };
    }

    private String text(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(isWild ? 5 : 4)) {
            case 0, 1 ->
                random.nextBoolean()
                        ? pick("name", "name", "address.city", "address?.City")
                        : pick(
                                "\"\"",
                                "\"a\"",
                                "'a'",
                                "\"A\"",
                                "\"ab\"",
                                "\"0\"",
                                "\"é\"",
                                "\"😀\"",
                                "\"it's\"",
                                "\"_\"");
            case 2 -> "(" + text(depth - 1) + " ?? " + text(depth - 1) + ")";
            case 3 -> "(" + test(depth - 1) + " ? " + text(depth - 1) + " : " + text(depth - 1) + ")";
            default -> pick("Lower(name)", "(name + \"b\")", "\"\\u0000\"");
        };
    }

    private String date(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(isWild ? 5 : 4)) {
            case 0, 1 ->
                random.nextBoolean()
                        ? pick("due", "seen")
                        : pick("#2024-03-10#", "#2024-03-10T01:00#", "#today#", "(#today# - #1 day#)", "#1500-01-01#");
            case 2 -> "(" + date(depth - 1) + " ?? " + date(depth - 1) + ")";
            case 3 -> "(" + test(depth - 1) + " ? " + date(depth - 1) + " : " + date(depth - 1) + ")";
            default -> pick("#2024-03-10T00:00Z#", "(due + #1 day#)", "#2024-03-09T23:59:59.9999991#", "Today()");
        };
    }

    private String comparison() {
        return pick(" == ", " != ", " < ", " <= ", " > ", " >= ");
    }

    private String pick(String... texts) {
        return texts[random.nextInt(texts.length)];
    }
}
