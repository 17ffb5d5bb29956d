package org.abcalc.safety;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abcalc.Calculator;
import org.abcalc.FunctionInfo;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.testing.Calculators;

/** Applies every operation, and every built-in by its declaration, to a seeded choice of edge values. */
final class EdgeCalls {
    private static final List<String> BODIES =
            List.of("p0", "true", "null", "p0 > 1", "\"\" + p0", "(p0; p0)", "1 / 3");
    private static final int ORDINARY_BELOW = 9;

    private final Map<String, Value> edges = new LinkedHashMap<>();
    private final Map<ValueType, List<String>> fitting = new LinkedHashMap<>();
    private final Random random = new Random(Long.getLong("seed", 1));

    /** A formula, with the formulas that gave its variables. */
    record Use(String text, Map<String, String> sources, Map<String, Value> variables) {
        @Override
        public String toString() {
            return text + " with " + sources;
        }
    }

    EdgeCalls() throws IOException {
        for (String[] row : Trial.allRows("edges.tsv")) {
            edges.put(row[0], Calculators.standard().evaluate(row[0]));
        }
        for (ValueType type : ValueType.values()) {
            fitting.put(
                    type,
                    edges.keySet().stream()
                            .filter(source -> fits(edges.get(source), type))
                            .toList());
        }
    }

    /** Takes the number of uses of each, the step limit and the calculator's precision. */
    public static void main(String[] arguments) throws IOException {
        Calculator calc = Calculators.builder()
                .maxSteps(Long.parseLong(arguments[1]))
                .precision(Integer.parseInt(arguments[2]))
                .build();
        Trial trial = new Trial();
        new EdgeCalls().forEach(Integer.parseInt(arguments[0]), use -> {
            Object[] outcome = {null};
            trial.check(
                    use.toString(), () -> outcome[0] = Promises.outcome(() -> calc.evaluate(use.text, use.variables)));
            if (outcome[0] instanceof Value value && calc.settings().precision() >= 34 && isSmall(value)) {
                trial.check("read back " + use, () -> Promises.readsBack(value));
            }
        });
        trial.exit();
    }

    private static boolean isSmall(Value value) {
        return value.toString().length() < 10_000;
    }

    void forEach(int usesOfEach, Consumer<Use> action) throws IOException {
        for (String[] row : Trial.allRows("operations.tsv")) {
            List<String> operands = List.of("a", "b", "c").stream()
                    .filter(name -> row[0].matches(".*\\b" + name + "\\b.*"))
                    .toList();
            repeat(3 * usesOfEach, action, () -> {
                ValueType type = List.of(ValueType.NUMBER, ValueType.STRING, ValueType.ANY)
                        .get(random.nextInt(3));
                Map<String, String> sources = new LinkedHashMap<>();
                operands.forEach(name -> sources.put(name, edge(type)));
                return use(row[0], sources);
            });
        }
        forEachCall(usesOfEach, action);
    }

    void forEachCall(int usesOfEach, Consumer<Use> action) {
        for (FunctionInfo function : Calculators.standard().functions()) {
            repeat(usesOfEach, action, () -> call(function));
        }
    }

    private static void repeat(int times, Consumer<Use> action, Supplier<Use> uses) {
        Stream.generate(uses).limit(times).distinct().forEach(action);
    }

    private Use call(FunctionInfo function) {
        List<String> arguments = new ArrayList<>();
        Map<String, String> sources = new LinkedHashMap<>();
        for (Parameter parameter : function.parameters()) {
            if (parameter.isOptional() && random.nextInt(3) == 0) {
                break;
            }
            for (int left = parameter.isRest() ? random.nextInt(3) : 0; left >= 0; left--) {
                String name = "v" + arguments.size();
                boolean isLambda = parameter.isLambda() && !(parameter.acceptsValue() && random.nextBoolean());
                arguments.add(isLambda ? lambda(parameter.lambdaArity()) : name);
                if (!isLambda) {
                    // With several wild arguments, one is nearly always refused before the body does any work.
                    boolean tame = random.nextInt(function.parameters().size() + 1) > 1;
                    sources.put(name, tame ? ordinary(parameter.type()) : edge(parameter.type()));
                }
            }
        }
        return use(function.name() + "(" + String.join("; ", arguments) + ")", sources);
    }

    private Use use(String text, Map<String, String> sources) {
        Map<String, Value> variables = new LinkedHashMap<>();
        sources.forEach((name, source) -> variables.put(name, edges.get(source)));
        return new Use(text, sources, variables);
    }

    private String lambda(int arity) {
        return IntStream.range(0, arity).mapToObj(i -> "p" + i).collect(Collectors.joining("; ", "(", ") => "))
                + pick(BODIES);
    }

    private String edge(ValueType type) {
        return pick(fitting.get(random.nextInt(10) == 0 ? ValueType.ANY : type));
    }

    private String ordinary(ValueType type) {
        List<String> all = fitting.get(type);
        return type == ValueType.NUMBER
                ? pick(List.of("0.05", "0.5", "1", "2", "12", "360", "-1000"))
                : pick(all.subList(0, Math.min(all.size(), ORDINARY_BELOW)));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean fits(Value value, ValueType type) {
        Value.Kind kind = value.kind();
        return switch (type) {
            case ANY -> true;
            case NUMBER, PERCENT -> kind == Value.Kind.NUMBER || kind == Value.Kind.PERCENT;
            case INTEGER -> kind == Value.Kind.NUMBER && value.asBigDecimal().scale() == 0;
            case NUMBERS -> kind == Value.Kind.LIST || (kind == Value.Kind.NUMBER && value.hashCode() % 4 == 0);
            case STRING -> kind == Value.Kind.STRING || kind == Value.Kind.CHAR;
            default -> kind.name().equals(type.name());
        };
    }
}
