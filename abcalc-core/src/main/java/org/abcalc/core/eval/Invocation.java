package org.abcalc.core.eval;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.Parameter;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Failure;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.Comparison;
import org.abcalc.core.value.HostValues;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.Printer;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** What the body of a Java function sees of one call. */
final class Invocation implements Call {
    /** The cost of a failure that a function may catch. */
    static final int STEPS_TO_FAIL = 800;

    private static final int STEPS_PER_OPERATION = 6;

    private final PackCall site;
    private final Value[] values;
    private final Frame frame;

    /** The latest result of a lambda. Passed to the lambda again, it is replaced rather than collected. */
    private @Nullable Value latest;

    private int markBeforeLatest;

    Invocation(PackCall site, Value[] values, Frame frame) {
        this.site = site;
        this.values = values;
        this.frame = frame;
    }

    @Override
    public int count() {
        return values.length;
    }

    @Override
    public Value value(int index) {
        if (index >= values.length) {
            return fallback(index);
        }
        Value value = values[index];
        return value == null ? lazily(index) : value;
    }

    private Value fallback(int index) {
        Parameter parameter = site.function.parameters().get(index);
        Value value = parameter.defaultValue().orElse(Null.VALUE);
        Value fitted = Coercion.convert(value, parameter.type(), frame);
        return fitted == null ? value : fitted;
    }

    private Value lazily(int index) {
        if (site.arguments[index].lambdaSlots != null) {
            throw new IllegalArgumentException("Argument " + index + " is a lambda: run it with invoke.");
        }
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            return site.evaluate(index, frame);
        } catch (CalculatorException e) {
            throw unwound(e, index, mark, reserved);
        }
    }

    private CalculatorException unwound(CalculatorException failure, int index, int mark, long reserved) {
        frame.release(mark, reserved);
        frame.owe(STEPS_TO_FAIL + Node.STEPS_TO_UNWIND * site.arguments[index].height);
        return failure;
    }

    @Override
    public int asInt(int index) {
        Num number = Kinds.numeric(value(index));
        if (number == null) {
            throw wrongType(index, "a whole number", value(index));
        }
        if (!frame.arithmetic().isWhole(number)) {
            throw invalid(index, "must be a whole number");
        }
        if (number.compareTo(Num.of(Integer.MAX_VALUE)) > 0 || number.compareTo(Num.of(Integer.MIN_VALUE)) < 0) {
            throw invalid(index, "is too large");
        }
        return number.asInt();
    }

    @Override
    public List<Value> rest() {
        List<Parameter> parameters = site.function.parameters();
        int first = parameters.size() - 1;
        if (first < 0 || !parameters.get(first).isRest()) {
            throw new IllegalStateException(site.function.name() + " has no rest parameter.");
        }
        boolean flattens = parameters.get(first).type() == ValueType.NUMBERS;
        List<Value> rest = new ArrayList<>();
        for (int i = first; i < values.length; i++) {
            Value value = value(i);
            if (!flattens || !(value instanceof ListValue list)) {
                rest.add(value);
            } else if (values.length == first + 1) {
                return list.asList();
            } else {
                frame.reserve(16L * list.size());
                frame.charge(2L * list.size());
                rest.addAll(list.asList());
            }
        }
        return Collections.unmodifiableList(rest);
    }

    @Override
    public Value invoke(int index, @Nullable Object... arguments) {
        PackCall.Argument lambda = site.arguments[index];
        int[] slots = lambda.lambdaSlots;
        if (slots == null || slots.length != arguments.length) {
            throw new IllegalArgumentException(
                    "Argument " + index + " is no lambda of " + arguments.length + " parameters.");
        }
        frame.tick(STEPS_PER_OPERATION);
        Value replaced = null;
        for (int i = 0; i < slots.length; i++) {
            if (arguments[i] instanceof Value argument && isLatest(argument)) {
                replaced = argument;
            }
            frame.store(frame.base + slots[i], frame.pack(convert(arguments[i])));
        }
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            Value result = lambda.node.value(frame);
            // Only now: the body still holds the old result while the lambda runs, whatever that assigns.
            if (replaced != null) {
                frame.release(markBeforeLatest, frame.reserved() - collectedBytes(replaced));
            }
            return collect(result);
        } catch (CalculatorException e) {
            throw unwound(e, index, mark, reserved);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The question is whether it is the very same object.
    private boolean isLatest(Value argument) {
        return argument == latest;
    }

    /** The body may keep every result, so each counts toward the memory limit until the call ends. */
    private Value collect(Value result) {
        latest = result;
        markBeforeLatest = frame.mark();
        frame.hold(result);
        frame.reserve(collectedBytes(result));
        return result;
    }

    private static long collectedBytes(Value result) {
        long bytes = Sizes.of(result);
        return bytes > Memory.NEGLIGIBLE || result.kind() == Value.Kind.BOOLEAN ? 0 : bytes;
    }

    @Override
    public Settings settings() {
        return frame.settings();
    }

    @Override
    public Instant now() {
        return frame.now();
    }

    @Override
    public void charge(long steps) {
        frame.charge(steps);
    }

    @Override
    public void reserve(long bytes) {
        frame.reserve(bytes);
    }

    @Override
    public void chargeFor(Value value) {
        Sizes.chargeFor(HostValues.detach(convert(value), frame), frame);
    }

    private Value convert(@Nullable Object object) {
        return HostValues.view(object, frame);
    }

    private Value apply(Operator operator, @Nullable Object left, @Nullable Object right) {
        frame.tick(STEPS_PER_OPERATION);
        return operator.apply(convert(left), convert(right), frame);
    }

    @Override
    public Value add(@Nullable Object left, @Nullable Object right) {
        return apply(Operator.ADD, left, right);
    }

    @Override
    public Value subtract(@Nullable Object left, @Nullable Object right) {
        return apply(Operator.SUBTRACT, left, right);
    }

    @Override
    public Value multiply(@Nullable Object left, @Nullable Object right) {
        return apply(Operator.MULTIPLY, left, right);
    }

    @Override
    public Value divide(@Nullable Object left, @Nullable Object right) {
        return apply(Operator.DIVIDE, left, right);
    }

    @Override
    public Value power(@Nullable Object base, @Nullable Object exponent) {
        return apply(Operator.POWER, base, exponent);
    }

    @Override
    public int compare(@Nullable Object left, @Nullable Object right) {
        frame.tick(STEPS_PER_OPERATION);
        return Comparison.order(convert(left), convert(right), frame);
    }

    @Override
    public boolean areEqual(@Nullable Object left, @Nullable Object right) {
        return Comparison.matches(convert(left), convert(right), frame);
    }

    @Override
    public boolean isTrue(Value condition) {
        return Kinds.isTrue(convert(condition), frame);
    }

    @Override
    public String toText(Value value) {
        return Printer.joinable(convert(value), frame).read(frame);
    }

    @Override
    public Value append(Value list, @Nullable Object item) {
        if (!(list instanceof ListValue items)) {
            throw Failure.type("Only a list can be appended to, not " + Kinds.name(list.kind()) + ".");
        }
        return items.append(item instanceof Value ? convert(item) : HostValues.copy(item, frame), frame);
    }

    @Override
    public CalculatorException error(String message) {
        return Failure.value(message);
    }

    @Override
    public CalculatorException invalid(int index, String requirement) {
        Failure failure = Failure.value(site.function.complaint(index, requirement));
        return index < values.length ? failure.at(site.arguments[index].place) : failure;
    }

    @Override
    public CalculatorException wrongType(int index, String expected, Value found) {
        return Coercion.mismatch(site, index, expected, found);
    }
}
