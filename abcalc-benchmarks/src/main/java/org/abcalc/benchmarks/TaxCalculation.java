package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generates a calculation in the manner of an official scheme for wage tax, and its twin in Java. Each step takes the
 * result of the one before, and each function adds to the total, so comparing totals checks all of it.
 */
final class TaxCalculation {
    private static final int FUNCTIONS = 20;
    private static final int VARIABLES_PER_FUNCTION = 5;
    private static final int STEPS_PER_FUNCTION = 10;
    private static final int TABLES = 4;
    private static final TaxCode TOTAL = TaxCode.same("total");

    private final Random random = new Random(1);
    private final Set<String> constants = new LinkedHashSet<>();

    private TaxCalculation() {}

    static Formula formula() {
        TaxCode program = new TaxCalculation().program();
        return new Formula(program.abcalc(), Map.of(Engine.BY_HAND, program.java()));
    }

    /** In Java, the variables are the fields of an object that serves one calculation, and the rest is static. */
    private TaxCode program() {
        TaxCode tables =
                TaxCode.lines(IntStream.range(0, TABLES).mapToObj(this::table).toList());
        TaxCode variables = TaxCode.lines(Stream.concat(
                        IntStream.range(0, FUNCTIONS * VARIABLES_PER_FUNCTION).mapToObj(TaxCalculation::variable),
                        Stream.of(TOTAL))
                .map(name -> TaxCode.of("%s := 0;", "BigDecimal %s = BigDecimal.ZERO;", name))
                .toList());
        TaxCode functions = TaxCode.lines(
                IntStream.range(0, FUNCTIONS).mapToObj(this::function).toList());
        TaxCode calls = TaxCode.lines(IntStream.range(0, FUNCTIONS)
                .mapToObj(number -> TaxCode.same("part" + number + "();"))
                .toList());
        return TaxCode.of(
                "%2$s\n%3$s\n%4$s\n%5$s\ntotal",
                """
                import java.math.BigDecimal;
                import java.math.RoundingMode;
                import java.util.Map;
                import java.util.function.Function;

                public class ByHand implements Function<Map<String, Object>, Object> {
                public Object apply(Map<String, Object> row) {
                return new Calculation().run(row);
                }

                static class Calculation {
                %s
                %s
                %s
                BigDecimal base, bonus, allowance, pension;
                int taxClass;
                boolean isMember;
                %s
                BigDecimal run(Map<String, Object> row) {
                base = (BigDecimal) row.get("base");
                bonus = (BigDecimal) row.get("bonus");
                allowance = (BigDecimal) row.get("allowance");
                pension = (BigDecimal) row.get("pension");
                taxClass = (Integer) row.get("taxClass");
                isMember = (Boolean) row.get("isMember");
                %s
                return total;
                }
                }
                }
                """, TaxCode.same(String.join("\n", constants)), tables, variables, functions, calls);
    }

    private TaxCode table(int number) {
        List<TaxCode> rates =
                Stream.generate(this::rate).limit(Inputs.TAX_CLASSES).toList();
        return new TaxCode(
                "rates" + number + " := (" + TaxCode.joined("; ", rates).abcalc() + ");",
                "static final BigDecimal[] rates" + number + " = {"
                        + TaxCode.joined(", ", rates).java() + "};");
    }

    private TaxCode function(int number) {
        int first = number * VARIABLES_PER_FUNCTION;
        List<TaxCode> steps = new ArrayList<>();
        TaxCode last = variable(first);
        steps.add(last.becomes(TaxCode.same("base").plus(earlierThan(first))));
        for (int step = 1; step < STEPS_PER_FUNCTION; step++) {
            TaxCode target = variable(first + step % VARIABLES_PER_FUNCTION);
            steps.add(step(target, last, earlierThan(first)));
            last = target;
        }
        steps.add(TOTAL.becomes(TOTAL.plus(last)));
        return TaxCode.of(
                "fn part" + number + "() {\n%s\n}", "void part" + number + "() {\n%s\n}", TaxCode.lines(steps));
    }

    private TaxCode step(TaxCode target, TaxCode last, TaxCode other) {
        return switch (random.nextInt(9)) {
            case 0 -> target.becomes(last.plus(other));
            case 1, 2 -> target.becomes(last.times(rate()).roundedDown(places()));
            case 3 -> target.becomes(last.times(rateFromTable()).roundedDown(places()));
            case 4 -> target.becomes(last.times(whole(7, 12)).dividedDown(whole(12, 14), places()));
            case 5 -> target.becomes(last.times(whole(200, 360)).dividedDown(constant("360"), places()));
            case 6 -> {
                TaxCode ceiling = whole(1000, 6000);
                yield TaxCode.choice(last.exceeds(ceiling), target.becomes(ceiling), target.becomes(last));
            }
            case 7 -> {
                TaxCode relief = TaxCode.same(random.nextBoolean() ? "allowance" : "pension");
                yield TaxCode.choice(
                        last.exceeds(relief), target.becomes(last.minus(relief)), target.becomes(constant("0")));
            }
            default ->
                TaxCode.choice(
                        statusTest(),
                        target.becomes(last.dividedDown(whole(2, 4), places())),
                        target.becomes(last.plus(other)));
        };
    }

    private TaxCode statusTest() {
        return TaxCode.same(random.nextBoolean() ? "isMember" : "taxClass < " + random.nextInt(1, Inputs.TAX_CLASSES));
    }

    private TaxCode earlierThan(int variable) {
        return variable == 0 ? TaxCode.same("bonus") : variable(random.nextInt(variable));
    }

    private static TaxCode variable(int number) {
        return TaxCode.same("v" + number);
    }

    private TaxCode rateFromTable() {
        return TaxCode.same("rates" + random.nextInt(TABLES) + "[taxClass]");
    }

    private int places() {
        return random.nextInt(4) == 0 ? 0 : 2;
    }

    private TaxCode rate() {
        return constant(BigDecimal.valueOf(random.nextInt(500, 1000), 3).toPlainString());
    }

    private TaxCode whole(int least, int bound) {
        return constant(Integer.toString(random.nextInt(least, bound)));
    }

    private TaxCode constant(String digits) {
        String name = "N" + digits.replace('.', '_');
        constants.add("static final BigDecimal " + name + " = new BigDecimal(\"" + digits + "\");");
        return new TaxCode(digits, name);
    }
}
