package org.abcalc.embedding;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.abcalc.Calculator;

/** Writes formulas without statements, and rows for them that are mostly ordinary and sometimes at an edge. */
final class RandomFormula {
    static final List<String> NAMES = List.of("a", "b", "c", "d", "country", "member");

    private static final List<Object> ODDITIES = Arrays.asList(
            null,
            "7",
            'D',
            true,
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            Integer.MIN_VALUE,
            0.1f,
            1e-9,
            Double.NaN,
            List.of(1, 2),
            new BigDecimal("1E+2"),
            new BigDecimal("0E-25"),
            new BigDecimal(BigInteger.valueOf(5), 1),
            Calculator.create().evaluate("5%"),
            Calculator.create().evaluate("1/3"),
            Calculator.create().evaluate("Sqrt(2)"),
            Calculator.create().evaluate("12"));

    private static final Pattern TOKEN = Pattern.compile("\"\\w*\"|[\\w.]+|[<>!]=|\\S");
    private static final String[] STRAY = ("( ) ; , - + ! % ^ ** ? : = := => not in like else if xor null true a 2 e {"
                    + " } [ ] . @ √ return if(member) member?b: ^-1 %-1")
            .split(" ", -1);

    private final Random random;

    RandomFormula(Random random) {
        this.random = random;
    }

    String next() {
        int depth = 1 + random.nextInt(3);
        return switch (random.nextInt(8)) {
            case 0, 1 -> condition(depth);
            case 2 -> "if(" + condition(depth) + "; " + number(1) + pick("; \"no\"", "; false", "; 5%", "") + ")";
            default -> number(depth);
        };
    }

    /** Returns a formula that has lost some brackets, and may have lost, gained or changed a token. */
    String careless() {
        List<String> tokens = new ArrayList<>();
        Deque<Boolean> dropped = new ArrayDeque<>();
        String previous = "";
        for (MatchResult match : TOKEN.matcher(next()).results().toList()) {
            String token = match.group();
            if (token.equals("(")) {
                dropped.push(!previous.matches("[A-Z].*|if|in") && random.nextInt(3) > 0);
            }
            if (!(token.equals("(") ? dropped.element() : token.equals(")") && dropped.pop())) {
                tokens.add(token);
            }
            previous = token;
        }
        for (int changes = random.nextInt(3); changes > 0 && !tokens.isEmpty(); changes--) {
            int at = random.nextInt(tokens.size());
            if (random.nextBoolean()) {
                tokens.remove(at);
            }
            if (random.nextInt(4) > 0) {
                tokens.add(at, pick(STRAY));
            }
        }
        StringBuilder text = new StringBuilder();
        tokens.forEach(token -> text.append(token).append(random.nextInt(8) == 0 ? "" : " "));
        return text.toString();
    }

    private String number(int depth) {
        if (depth == 0) {
            return random.nextInt(4) > 0
                    ? pick("a", "b", "c", "d")
                    : pick("0", "1", "2", "0.5", "1.005", "100", "(-1)", "(1/3)", "4294967296", "0.000000001");
        }
        String x = number(depth - 1);
        String y = number(random.nextInt(depth));
        return switch (random.nextInt(16)) {
            case 0 -> pick("-", "Abs", "Floor", "Ceiling", "Round", "Min") + "(" + x + ")";
            case 1, 2 ->
                pick("Round", "RoundEven", "RoundUp", "RoundDown", "Trunc", "Floor") + "(" + x + "; "
                        + pick("0", "1", "2", "2", "18", "-1", y) + ")";
            case 3 -> pick("Min", "Max") + "(" + x + "; " + y + pick("", "; c") + ")";
            case 4 ->
                String.format(
                        Locale.ROOT,
                        pick("if(%s; %s; %s)", "(%s ? %s : %s)", "(if (%s) %s else %s)"),
                        condition(depth - 1),
                        x,
                        y);
            case 5 -> "(" + x + pick(" + ", " - ", " * ", " / ") + pick("19%", "(100/3)%", "(" + y + ")%") + ")";
            case 6 -> "(" + x + ") ^ " + pick("0", "1", "2", "3", "8", "-1");
            case 7 -> "(" + x + pick(" div ", " mod ") + y + ")";
            case 8 -> "((" + x + ")%" + pick(" + ", " * ") + y + ")";
            default -> {
                String operator = pick(" + ", " - ", " * ", " / ");
                yield "(" + (random.nextBoolean() ? x + operator + y : y + operator + x) + ")";
            }
        };
    }

    private String condition(int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 8)) {
            case 0 ->
                pick("member", "true", "country = \"DE\"", "country != \"D\"", "country not in (\"FR\"; \"D\")", "a");
            case 1, 2, 3, 4 ->
                number(depth) + pick(" < ", " <= ", " = ", " != ", " >= ", " > ") + pick(number(depth), "b", "50%");
            case 5 -> "not (" + condition(depth - 1) + ")";
            default -> "(" + condition(depth - 1) + pick(" and ", " or ") + condition(depth - 1) + ")";
        };
    }

    Map<String, Object> row() {
        Map<String, Object> row =
                new HashMap<>(Map.of("country", pick("DE", "FR", "D"), "member", random.nextBoolean()));
        boolean atEdges = random.nextInt(3) == 0;
        for (String name : NAMES.subList(0, 4)) {
            row.put(name, atEdges ? edge() : ordinary());
        }
        if (random.nextInt(8) == 0) {
            row.put(NAMES.get(random.nextInt(NAMES.size())), ODDITIES.get(random.nextInt(ODDITIES.size())));
        }
        return row;
    }

    private Object ordinary() {
        return switch (random.nextInt(6)) {
            case 0 -> random.nextInt(-3, 4);
            case 1 -> random.nextLong(-20, 20);
            case 2 -> random.nextInt(-40, 40) / 8.0;
            default -> BigDecimal.valueOf(random.nextInt(-2000, 2000) * 5L, random.nextInt(5));
        };
    }

    /** Powers of two, whose sums and products land exactly on the ends of a long, and their neighbours. */
    private Object edge() {
        int[] bits = {0, 0, 1, 21, 31, 31, 32, 32, 42, 59, 62, 62, 63};
        BigInteger digits = BigInteger.TWO
                .pow(bits[random.nextInt(bits.length)])
                .add(BigInteger.valueOf(random.nextBoolean() ? 0 : random.nextInt(-1, 2)));
        return new BigDecimal(
                random.nextBoolean() ? digits : digits.negate(), random.nextInt(4) > 0 ? 0 : random.nextInt(20));
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
