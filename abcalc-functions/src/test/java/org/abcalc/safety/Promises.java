package org.abcalc.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.MathContext;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import org.abcalc.Calculator;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.testing.Calculators;

/** What must hold for the outcome of any text at all. */
final class Promises {
    private static final MathContext PRECISION = new MathContext(33);

    private Promises() {}

    /** Returns the value, or the failure if it is one that a formula may have without a host's code. */
    static Object outcome(Supplier<?> work) {
        try {
            return work.get();
        } catch (CalculatorException e) {
            if (e.kind() == CalculatorException.Kind.HOST) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
            assertThat(e.reason()).isNotBlank().hasSizeLessThan(20_000);
            assertThat(e.render()).contains(e.reason());
            return e;
        }
    }

    static boolean isLimit(Object outcome) {
        return outcome instanceof CalculatorException e && e.kind() == CalculatorException.Kind.LIMIT;
    }

    /** Checks that {@code toString()} reads back, unless the literal is beyond a limit. */
    static void readsBack(Value value) {
        readsBack(value, value.toString(), Calculators.of("locale=und"));
    }

    static void readsBack(Value value, String literal, Calculator reader) {
        Object read = outcome(() -> reader.evaluate(literal));
        if (!isLimit(read) && !(read instanceof Value again && areAlike(value, again))) {
            throw new AssertionError(brief(literal) + " reads back as " + brief(read) + " in "
                    + reader.settings().locale());
        }
    }

    static String brief(Object shown) {
        String text = String.valueOf(shown);
        return text.length() > 300 ? text.substring(0, 300) + "…" : text;
    }

    /** Equal, but for the digits that a printed fraction loses. */
    static boolean areAlike(Value a, Value b) {
        if (a.kind() != b.kind()) {
            return false;
        }
        return switch (a.kind()) {
            case NUMBER, PERCENT -> a.equals(b) || areClose(a, b);
            case LIST -> a.size() == b.size() && areAlike(a.asList(), b.asList());
            case RECORD -> areAlike(a.asMap(), b.asMap());
            default -> a.equals(b) && a.hashCode() == b.hashCode();
        };
    }

    private static boolean areClose(Value a, Value b) {
        var gap = a.asBigDecimal().subtract(b.asBigDecimal(), PRECISION).abs();
        return gap.compareTo(a.asBigDecimal().abs().scaleByPowerOfTen(-PRECISION.getPrecision())) <= 0;
    }

    private static boolean areAlike(Map<String, Value> a, Map<String, Value> b) {
        return a.keySet().equals(b.keySet()) && areAlike(a.values(), b.values());
    }

    private static boolean areAlike(Iterable<Value> a, Iterable<Value> b) {
        Iterator<Value> others = b.iterator();
        for (Value item : a) {
            if (!areAlike(item, others.next())) {
                return false;
            }
        }
        return true;
    }
}
