package org.abcalc.functions.support;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Kinds;

/** Reads checked arguments as the number kernels take them. */
public final class Arguments {
    private Arguments() {}

    /** Returns an argument of type NUMBER or INTEGER. A percent that has been kept as one gives its fraction. */
    public static Num number(Call call, int index) {
        Num number = asNumber(call.value(index));
        // What a function charges may go by the digits held, and 1E30 must cost what a 1 with 30 zeros does.
        return number.isSmall() ? number : number.canonical();
    }

    private static Num asNumber(Value value) {
        if (value instanceof Num number) {
            return number;
        }
        // Only a body that keeps blanks meets null.
        return value.isNull() ? Num.of(0) : Objects.requireNonNull(Kinds.numeric(value));
    }

    /** Returns an argument of type INTEGER. */
    public static BigInteger whole(Call call, int index) {
        return Arithmetic.of(call).toBigInteger(number(call, index));
    }

    /** Returns an argument of type INTEGER, or the nearest {@code int} to it: for counts where too many means all. */
    public static int clampedInt(Call call, int index) {
        Num whole = number(call, index);
        if (whole instanceof SmallDecimal small) {
            return (int) Math.max(-Integer.MAX_VALUE, Math.min(small.asLong(), Integer.MAX_VALUE));
        }
        if (whole.abs().compareTo(Num.of(Integer.MAX_VALUE)) > 0) {
            return whole.signum() * Integer.MAX_VALUE;
        }
        return whole.asInt();
    }

    /** Returns an argument of type NUMBERS. */
    public static List<Num> numbers(Call call, int index) {
        return asNumbers(call.asList(index));
    }

    /** Returns the arguments of a rest parameter of type NUMBERS. */
    public static List<Num> restNumbers(Call call) {
        return asNumbers(call.rest());
    }

    private static List<Num> asNumbers(List<Value> values) {
        List<Num> numbers = new ArrayList<>(values.size());
        for (Value value : values) {
            numbers.add(asNumber(value));
        }
        return numbers;
    }

    /** Runs a kernel, and turns its VALUE error into one that names the function and this parameter. */
    public static <T> T blaming(Call call, int index, Supplier<T> kernel) {
        try {
            return kernel.get();
        } catch (CalculatorException e) {
            if (e.kind() == CalculatorException.Kind.VALUE) {
                throw Complaints.invalid(
                        call, index, Message.of("argument.not-allowed").then(Failure.messageOf(e)));
            }
            throw e;
        }
    }
}
