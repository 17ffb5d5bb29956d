package org.abcalc.safety;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.abcalc.safety.Reference.Fraction;
import org.abcalc.safety.Reference.Refused;

/** A seeded program, as text and as what it means by the {@link Reference}. */
final class RandomProgram {
    private static final List<String> EVERYDAY = List.of("0", "1", "2", "3", "7", "10", "0.5", "2.50", "0.1", "19.99");

    /** Around 2^58, which ends the packed numbers, and 2^63, and the square roots of both. */
    private static final List<String> EDGES = List.of(("288230376151711743 288230376151711744 28823037615171174.3"
                    + " 0.288230376151711744 9223372036854775807 9223372036854775808 922337203685477580.7 536870912"
                    + " 3037000500 0.000000001 0.000000000000000001 0.0000000000000000001 999999999999999999")
            .split(" ", -1));

    private static final List<String> GLOBALS = List.of("a", "b", "c");

    /** The literals by the names that stand for them in {@link #withVariables()}. */
    final Map<String, Object> literals = new HashMap<>();

    private final Random random;
    private final Map<String, Object> memory = new HashMap<>();
    private final List<String> localNames = new ArrayList<>();
    private final List<Term> functions = new ArrayList<>();
    private final Term main;
    private boolean inLoop;
    private int counters;

    /** A piece of text, and its value given the local variables. */
    private record Term(String text, Function<Map<String, Object>, Object> meaning) {
        Object in(Map<String, Object> locals) {
            return meaning.apply(locals);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final class Jump extends RuntimeException {
        final String keyword;
        final Object value;

        Jump(String keyword, Object value) {
            super(null, null, false, false);
            this.keyword = keyword;
            this.value = value;
        }
    }

    RandomProgram(long seed) {
        random = new Random(seed);
        List<Term> statements = new ArrayList<>();
        GLOBALS.forEach(name -> statements.add(assign(name, "", literal())));
        statements.add(assign("l", "", list(List.of(literal(), literal()))));
        for (int i = random.nextInt(3); i > 0; i--) {
            functions.add(routine(List.of("p", "q"), () -> number(3)));
        }
        statements.add(assign("r", "", any(1 + random.nextInt(4))));
        statements.add(list(Stream.of("r", "a", "b", "c", "l").map(this::read).toList()));
        main = routine(List.of(), () -> block(statements));
    }

    /** Returns the text with a variable in each literal's place, so that nothing can be folded. */
    String withVariables() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < functions.size(); i++) {
            text.append("fn f" + i + "(p; q = p) => " + functions.get(i) + "; ");
        }
        return text.append(main).toString();
    }

    String withLiterals() {
        String text = withVariables();
        for (Map.Entry<String, Object> literal : literals.entrySet()) {
            Object value = literal.getValue();
            String written = value instanceof BigDecimal number ? number.toPlainString() : String.valueOf(value);
            text = text.replace(literal.getKey(), value instanceof String ? '"' + written + '"' : "(" + written + ")");
        }
        return text;
    }

    /** Returns the value, or the kind of failure. */
    Object expected() {
        try {
            return main.in(new HashMap<>());
        } catch (Refused refused) {
            return refused.kind;
        }
    }

    private Term any(int depth) {
        return switch (random.nextInt(10)) {
            // In braces, a comparison does not count as a number.
            case 0, 1 -> block(List.of(condition(depth)));
            case 2 -> binary("+", constant(pick(List.of("", "ab", "b"))), any(depth - 1));
            case 3 -> list(List.of(any(depth - 1), number(depth - 1)));
            case 4 -> map(depth - 1);
            default -> number(depth);
        };
    }

    /** Mostly a number; sometimes anything, so that null spreads and wrong kinds are refused. */
    private Term number(int depth) {
        if (depth <= 0) {
            return random.nextBoolean() ? literal() : read(variable());
        }
        int next = depth - 1;
        return switch (random.nextInt(30)) {
            case 0 -> random.nextInt(3) == 0 ? any(next) : constant(null);
            case 1 -> unary("(-%s)", number(next), Reference::negate);
            case 2 -> unary("(%s%%)", number(next), Reference::percent);
            case 3, 4 -> assign(variable(), pick(List.of("", "", "+", "-", "*")), number(next));
            case 5, 6 -> choice(next);
            case 7, 8 -> block(List.of(statement(next), statement(next), number(next)));
            case 9, 10 -> loop(next);
            case 11, 12 -> call(next);
            case 13 -> recovering(number(next), number(next));
            case 14 -> element(next);
            case 15 -> chain(next);
            case 16 -> choice(condition(next), jump(next), number(next), random.nextInt(3));
            case 17 -> number(0);
            case 19 -> coalescing(number(next), number(next));
            case 20 -> binary(pick(List.of("*", "-")), counted(binary("<", number(next), number(next))), number(next));
            case 18 -> binary(pick(List.of("&", "|", "div", "mod")), number(next), number(next));
            default -> binary(pick(List.of("+", "+", "-", "-", "*", "*", "/", "mod")), number(next), number(next));
        };
    }

    private Term statement(int depth) {
        return random.nextInt(3) == 0 ? choice(condition(depth), jump(depth), constant(null), 0) : any(depth);
    }

    private Term condition(int depth) {
        int next = depth - 1;
        return switch (depth <= 0 ? random.nextInt(2) : random.nextInt(7)) {
            case 0 -> constant(pick(Arrays.asList(true, true, false, false, null, BigDecimal.ONE)));
            case 2, 3 -> binary(pick(List.of("and", "or", "xor")), condition(next), condition(next));
            case 4 -> unary("(not %s)", condition(next), value -> Reference.apply("xor", value, true));
            case 5 ->
                binary(
                        pick(List.of("in", "=")),
                        any(next),
                        random.nextBoolean() ? read("l") : block(List.of(any(next))));
            default -> binary(pick(List.of("<", "<=", ">", ">=", "=", "!=")), number(next), number(next));
        };
    }

    private Term literal() {
        BigDecimal size = new BigDecimal(pick(random.nextInt(4) == 0 ? EDGES : EVERYDAY));
        return constant(random.nextInt(4) == 0 ? size.negate() : size);
    }

    private Term constant(Object value) {
        String name = "k" + literals.size() + "_";
        literals.put(name, value);
        return new Term(name, locals -> value instanceof BigDecimal number ? Fraction.of(number) : value);
    }

    private String variable() {
        return pick(localNames.isEmpty() || random.nextBoolean() ? GLOBALS : localNames);
    }

    private Term read(String name) {
        boolean isLocal = localNames.contains(name);
        return new Term(name, locals -> (isLocal ? locals : memory).get(name));
    }

    private Term assign(String name, String operator, Term operand) {
        boolean isLocal = localNames.contains(name);
        Term value = operator.isEmpty() ? operand : binary(operator, read(name), operand);
        return new Term("(" + name + (operator.isEmpty() ? " :" : " " + operator) + "= " + operand + ")", locals -> {
            Object result = value.in(locals);
            (isLocal ? locals : memory).put(name, result);
            return result;
        });
    }

    private Term element(int depth) {
        int index = random.nextInt(20) / 9;
        if (random.nextBoolean()) {
            return unary("%s[" + index + "]", read("l"), list -> Reference.item(list, index));
        }
        return unary("(l[" + index + "] := %s)", number(depth), item -> {
            memory.put("l", Reference.withItem(memory.get("l"), index, item));
            return item;
        });
    }

    private static Term unary(String format, Term operand, UnaryOperator<Object> meaning) {
        return new Term(format.formatted(operand), locals -> meaning.apply(operand.in(locals)));
    }

    private static Term binary(String operator, Term left, Term right) {
        boolean mayStop = operator.equals("and") || operator.equals("or");
        return new Term("(" + left + " " + operator + " " + right + ")", locals -> {
            Object first = left.in(locals);
            Boolean deciding = operator.equals("or");
            return mayStop && deciding.equals(Reference.truth(first))
                    ? deciding
                    : Reference.apply(operator, first, right.in(locals));
        });
    }

    private Term chain(int depth) {
        Term sum = number(depth);
        StringBuilder text = new StringBuilder("(" + sum);
        for (int i = 2 + random.nextInt(6); i > 0; i--) {
            String operator = pick(List.of("+", "-"));
            Term next = number(random.nextInt(4) == 0 ? depth : 0);
            sum = binary(operator, sum, next);
            text.append(" " + operator + " " + next);
        }
        return new Term(text + ")", sum.meaning);
    }

    private Term choice(int depth) {
        Term choice = number(depth);
        int form = random.nextInt(3);
        for (int i = random.nextInt(5) == 0 ? 5 : 1; i > 0; i--) {
            choice = choice(condition(depth - i + 1), number(depth - i + 1), choice, form);
        }
        return choice;
    }

    private static Term choice(Term condition, Term then, Term otherwise, int form) {
        // Without its brackets, another if continues the same flat chain.
        String rest = form == 0 && otherwise.text.startsWith("(if (")
                ? otherwise.text.substring(1, otherwise.text.length() - 1)
                : otherwise.text;
        return new Term(
                List.of("(if (%s) %s else %s)", "(%s ? %s : %s)", "Iff(%s; %s; %s)")
                        .get(form)
                        .formatted(condition, then, rest),
                locals -> (Reference.holds(condition.in(locals)) ? then : otherwise).in(locals));
    }

    private static Term coalescing(Term value, Term fallback) {
        return new Term("(" + value + " ?? " + fallback + ")", locals -> {
            Object first = value.in(locals);
            return first == null ? fallback.in(locals) : first;
        });
    }

    private static Term counted(Term comparison) {
        return unary("%s", comparison, truth -> truth == null ? null : Fraction.of(truth.equals(true) ? 1 : 0));
    }

    private static Term recovering(Term value, Term fallback) {
        return new Term("IfError(" + value + "; " + fallback + ")", locals -> {
            try {
                return value.in(locals);
            } catch (Refused refused) {
                return fallback.in(locals);
            }
        });
    }

    private static Term list(List<Term> items) {
        return new Term(joined(items, "(", ";)"), locals -> {
            List<Object> values = new ArrayList<>();
            items.forEach(item -> values.add(item.in(locals)));
            return values;
        });
    }

    private static Term block(List<Term> statements) {
        return new Term(joined(statements, "({", "})"), locals -> {
            return Reference.item(list(statements).in(locals), statements.size() - 1);
        });
    }

    private static String joined(List<Term> terms, String open, String close) {
        return terms.stream().map(Term::text).collect(Collectors.joining("; ", open, close));
    }

    private Term jump(int depth) {
        String keyword = inLoop ? pick(List.of("break", "break", "continue", "continue", "return")) : "return";
        Term value = keyword.equals("return") ? number(depth) : new Term("", locals -> null);
        return new Term("(" + keyword + " " + value + ")", locals -> {
            throw new Jump(keyword, value.in(locals));
        });
    }

    private Term loop(int depth) {
        boolean isFor = random.nextBoolean();
        String name = isFor ? pick(List.of("i", "j")) : "w" + counters++;
        Term items = list(List.of(number(isFor ? depth : 0), literal(), literal()));
        Term body = scoped(isFor ? List.of(name) : List.of(), true, () -> number(depth));
        String header = isFor ? "for (" + name + " in " + items + ")" : name + " := 0; while ((" + name + " += 1) < 4)";
        return new Term("({" + header + " " + body + "})", locals -> {
            Object last = null;
            for (Object item : isFor ? (List<?>) items.in(locals) : List.of(1, 2, 3)) {
                try {
                    last = with(locals, name, item, body);
                } catch (Jump jump) {
                    if (jump.keyword.equals("return")) {
                        throw jump;
                    } else if (jump.keyword.equals("break")) {
                        break;
                    }
                }
            }
            return last;
        });
    }

    private Term map(int depth) {
        Term items = list(List.of(number(depth), literal()));
        String name = pick(List.of("i", "x"));
        Term body = routine(List.of(name), () -> number(depth));
        return new Term("Map(" + items + "; " + name + " => " + body + ")", locals -> {
            List<Object> results = new ArrayList<>();
            ((List<?>) items.in(locals)).forEach(item -> results.add(with(locals, name, item, body)));
            return results;
        });
    }

    private Term call(int depth) {
        if (functions.isEmpty()) {
            return number(depth);
        }
        int index = random.nextInt(functions.size());
        List<Term> arguments = Stream.generate(() -> number(depth))
                .limit(1 + random.nextInt(2))
                .toList();
        return new Term(joined(arguments, "f" + index + "(", ")"), locals -> {
            List<?> values = (List<?>) list(arguments).in(locals);
            Map<String, Object> parameters = new HashMap<>();
            parameters.put("p", values.get(0));
            parameters.put("q", values.get(values.size() - 1));
            return functions.get(index).in(parameters);
        });
    }

    private static Object with(Map<String, Object> locals, String name, Object value, Term body) {
        Object hidden = locals.put(name, value);
        try {
            return body.in(locals);
        } finally {
            locals.put(name, hidden);
        }
    }

    /** Makes the body of a function, a lambda or the text: what {@code return} leaves. */
    private Term routine(List<String> parameters, Supplier<Term> maker) {
        Term body = scoped(parameters, false, maker);
        return new Term(body.text, locals -> {
            try {
                return body.in(locals);
            } catch (Jump jump) {
                return jump.value;
            }
        });
    }

    private Term scoped(List<String> names, boolean isLoop, Supplier<Term> maker) {
        boolean wasInLoop = inLoop;
        inLoop = isLoop;
        localNames.addAll(names);
        Term body = maker.get();
        localNames.subList(localNames.size() - names.size(), localNames.size()).clear();
        inLoop = wasInLoop;
        return body;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
