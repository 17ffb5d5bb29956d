package org.abcalc.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates a service's formulas. They are the same each time, and no two of a workload are alike. */
final class ServiceFormulas {
    private static final List<String> AMOUNTS = List.of(
            "unitPrice", "cost", "shipping", "amount", "listPrice", "fee", "order.total", "order.customer.balance");
    private static final List<String> FACTORS =
            List.of("quantity", "days", "discount", "taxRate", "share", "order.customer.discount");
    private static final List<String> TESTS_OF_TEXT = List.of(
            "country = \"DE\"",
            "country = \"US\"",
            "status = \"active\"",
            "status != \"closed\"",
            "order.customer.tier = \"gold\"");
    private static final List<String> FLAGS = List.of("isMember", "isExpress");
    private static final List<String> PAY = List.of("base", "bonus", "overtime", "allowance", "pension", "advance");

    private final Random random = new Random(1);

    private ServiceFormulas() {}

    static List<Formula> of(Workload workload) {
        ServiceFormulas generator = new ServiceFormulas();
        return switch (workload) {
            case SERVICE_20 -> different(20, () -> generator.sumOfTerms(3));
            case SERVICE_300 -> different(300, () -> generator.sumOfTerms(3));
            case NEW_JVM_50 -> different(50, () -> generator.sumOfTerms(3));
            case SERVICE_5000, NEW_JVM_5000 -> different(5000, () -> generator.sumOfTerms(3));
            case LONG_FORMULAS -> different(20, () -> generator.sumOfTerms(25));
            case RATIOS -> different(90, generator::ratios);
            case PAYROLL -> different(37, generator::payItem);
            case TAX -> List.of(TaxCalculation.formula());
            case MEMORY ->
                IntStream.rangeClosed(1, 20_000)
                        .mapToObj(n -> new Formula("price * qty + " + n, Map.of()))
                        .toList();
            default -> throw new IllegalArgumentException(workload.name());
        };
    }

    private static List<Formula> different(int count, Supplier<String> texts) {
        return Stream.generate(texts)
                .distinct()
                .limit(count)
                .map(text -> new Formula(text, Map.of()))
                .toList();
    }

    private String sumOfTerms(int count) {
        StringBuilder sum = new StringBuilder(term());
        for (int i = 1; i < count; i++) {
            sum.append(random.nextInt(4) == 0 ? " - " : " + ").append(term());
        }
        return sum.toString();
    }

    private String term() {
        List<String> amounts = shuffled(AMOUNTS);
        String first = amounts.get(0);
        String second = amounts.get(1);
        return switch (random.nextInt(3)) {
            case 0 -> first + " * " + factor();
            case 1 -> "(" + first + " - " + second + ") * " + factor();
            default -> {
                String otherwise = random.nextBoolean() ? second : "0";
                yield "if(" + condition() + "; " + first + " * " + rate() + "; " + otherwise + ")";
            }
        };
    }

    private String factor() {
        return random.nextBoolean() ? oneOf(FACTORS) : rate();
    }

    private String condition() {
        return switch (random.nextInt(3)) {
            case 0 -> oneOf(AMOUNTS) + oneOf(List.of(" > ", " <= ")) + 5 * random.nextInt(1, 60);
            case 1 -> oneOf(TESTS_OF_TEXT);
            default -> oneOf(FLAGS);
        };
    }

    private String ratios() {
        String shape = oneOf(List.of(
                "100 * (%1$s / (%1$s + %2$s + %3$s + %4$s) - %5$s / %6$s)",
                "100 * %1$s / (%1$s + %2$s + %3$s)",
                "(%s - %s) / %s",
                "%s / %s + %s / %s",
                "%s / %s * (%s / (%s + %s))",
                "1 - (%s + %s) / (%s + %s + %s)"));
        return shape.formatted(shuffled(Workload.RATIOS.variables()).toArray());
    }

    private String payItem() {
        String shape = oneOf(List.of(
                "%s * RATE",
                "%s - %s",
                "(%s + %s) * RATE",
                "%s + %s - %s",
                "hours * wage * RATE",
                "%s + hours * wage",
                "(%s + %s - %s) * RATE",
                "%s + %s + %s - %s"));
        return shape.formatted(shuffled(PAY).toArray()).replace("RATE", rate());
    }

    private String rate() {
        return BigDecimal.valueOf(random.nextInt(1, 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<String> shuffled(List<String> names) {
        List<String> copy = new ArrayList<>(names);
        Collections.shuffle(copy, random);
        return copy;
    }
}
