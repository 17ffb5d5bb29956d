package org.abcalc.core.run.call;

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
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.host.HostValues;
import org.abcalc.core.host.Snapshot;
import org.abcalc.core.limit.FirstUses;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Comparison;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.MemoryCount;
import org.abcalc.core.trait.KindKeeping;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Copier;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Printer;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/** What the body of a Java function sees of one call. */
public class Invocation implements Call, Complaints.Receiver, FirstUses.Source, KindKeeping.Site {
    /** The cost of a failure that a function may catch. */
    static final int STEPS_TO_FAIL = 800;

    private static final int STEPS_PER_OPERATION = 6;

    private final JavaCall site;

    /** The values of the arguments. That of a lazy one or a lambda is null. */
    private final @Nullable Value[] values;

    private final Frame frame;

    /** The latest result of a lambda. Passed to the lambda again, it is replaced rather than collected. */
    private @Nullable Value latest;

    private int markBeforeLatest;

    Invocation(JavaCall site, @Nullable Value[] values, Frame frame) {
        this.site = site;
        this.values = values;
        this.frame = frame;
    }

    /** Creates another view of a call whose body has not begun. */
    protected Invocation(Invocation original) {
        this(original.site, original.values, original.frame);
    }

    @Override
    public int count() {
        return values.length;
    }

    @Override
    public int writtenZeros() {
        return site.writtenZeros();
    }

    @Override
    public boolean has(int index) {
        return index < values.length
                && (values[index] != null || !site.arguments().get(index).isOmitted());
    }

    @Override
    public Value value(int index) {
        if (!has(index)) {
            return fallback(site.function().parameters().get(index));
        }
        Value value = values[index];
        return value == null ? lazily(site.arguments().get(index)) : value;
    }

    @Override
    public boolean isLambda(int index) {
        return index < count() && site.arguments().get(index).lambdaSlots() != null;
    }

    /** Tells whether an argument is lazy or a lambda. */
    protected final boolean isDeferred(int index) {
        return index < count() && site.arguments().get(index).isDeferred();
    }

    private Value fallback(Parameter parameter) {
        Value value = parameter.defaultValue().orElse(Null.VALUE);
        Value fitted = Coercion.convert(value, parameter.type(), frame);
        return fitted == null ? value : fitted;
    }

    private Value lazily(Argument argument) {
        if (argument.lambdaSlots() != null) {
            throw new IllegalArgumentException("Argument " + argument.index() + " is a lambda: run it with invoke.");
        }
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            return argument.fit(frame.valueOf(argument.node()), frame);
        } catch (CalculatorException e) {
            throw argument.unwound(e, mark, reserved, frame);
        }
    }

    @Override
    public int asInt(int index) {
        Num number = Kinds.numeric(value(index));
        if (number == null) {
            throw Complaints.wrongType(
                    this,
                    index,
                    Message.of("argument.wrong-kind").with("expected", Message.of("kind.whole-number")),
                    value(index));
        }
        if (!frame.arithmetic().isWhole(number)) {
            throw Complaints.invalid(this, index, Message.of("argument.not-whole"));
        }
        if (number.compareTo(Num.of(Integer.MAX_VALUE)) > 0 || number.compareTo(Num.of(Integer.MIN_VALUE)) < 0) {
            throw Complaints.invalid(this, index, Message.of("argument.too-large"));
        }
        return number.asInt();
    }

    @Override
    public List<Value> rest() {
        List<Parameter> parameters = site.function().parameters();
        int last = parameters.size() - 1;
        if (last < 0 || !parameters.get(last).isRest()) {
            throw new IllegalStateException(site.function().name() + " has no rest parameter.");
        }
        boolean flattens = parameters.get(last).type() == ValueType.NUMBERS;
        List<Value> rest = new ArrayList<>();
        for (int i = last; i < count(); i++) {
            Value value = value(i);
            if (!flattens || !(value instanceof ListValue list)) {
                rest.add(value);
            } else if (count() == last + 1) {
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
        Argument lambda = site.arguments().get(index);
        Argument.Slots slots = lambda.lambdaSlots();
        if (slots == null || slots.count() != arguments.length) {
            throw new IllegalArgumentException(
                    "Argument " + index + " is no lambda of " + arguments.length + " parameters.");
        }
        frame.charge(STEPS_PER_OPERATION);
        int first = frame.base + slots.first();
        Value replaced = null;
        for (int i = 0; i < arguments.length; i++) {
            Value argument = convert(arguments[i]);
            replaced = isLatest(argument) ? argument : replaced;
            frame.store(first + i, frame.pack(argument));
        }
        int mark = frame.mark();
        long reserved = frame.reserved();
        try {
            Value result = frame.valueOf(lambda.node());
            for (int i = 0; i < arguments.length; i++) {
                frame.clear(first + i);
            }
            // A result that came back as an argument, as in Reduce, has been replaced by the new one.
            if (replaced != null) {
                frame.release(markBeforeLatest, frame.reserved() - collectedBytes(replaced));
            }
            markBeforeLatest = frame.mark();
            latest = result instanceof Bool || result instanceof Null ? null : collect(result);
            return result;
        } catch (CalculatorException e) {
            throw lambda.unwound(e, mark, reserved, frame);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The question is whether it is the very same object.
    private boolean isLatest(Value argument) {
        return argument == latest;
    }

    /** The body may keep every result, so each counts toward the memory limit until the call ends. */
    private Value collect(Value result) {
        frame.reserve(collectedBytes(frame.hold(result)));
        return result;
    }

    private static long collectedBytes(Value result) {
        long bytes = Sizes.of(result);
        return bytes > MemoryCount.NEGLIGIBLE ? 0 : bytes;
    }

    @Override
    public Settings settings() {
        return frame.settings();
    }

    @Override
    public <T> T context(Class<T> type) {
        return frame.run.contexts().get(type, site.function().name());
    }

    @Override
    public FirstUses firstUses() {
        return frame.meter().firstUses();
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
        Sizes.chargeFor(Copier.detach(convert(value), frame), frame);
    }

    private Value convert(@Nullable Object object) {
        return HostValues.view(object, site.reader(frame));
    }

    private Value apply(Operator operator, @Nullable Object left, @Nullable Object right) {
        frame.charge(STEPS_PER_OPERATION);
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
        frame.charge(STEPS_PER_OPERATION);
        return Comparison.order(convert(left), convert(right), frame);
    }

    @Override
    public boolean areEqual(@Nullable Object left, @Nullable Object right) {
        return Comparison.matches(convert(left), convert(right), frame);
    }

    @Override
    public boolean isTrue(Value condition) {
        return condition instanceof Bool truth ? truth.asBoolean() : Kinds.isTrue(convert(condition), frame);
    }

    @Override
    public String toText(Value value) {
        return Printer.joinable(convert(value), frame).read(frame);
    }

    @Override
    public Value append(Value list, @Nullable Object item) {
        if (!(list instanceof ListValue items)) {
            throw Failure.type(Message.of("operator.append").with("found", list.kind()));
        }
        return items.append(Snapshot.of(item, site.reader(frame)), frame);
    }

    @Override
    public CalculatorException error(String message) {
        return Failure.value(Message.custom(message));
    }

    @Override
    public CalculatorException invalid(int index, String requirement) {
        return atArgument(index, Failure.value(site.function().complaint(index, requirement)));
    }

    @Override
    public CalculatorException wrongType(int index, String expected, Value found) {
        return atArgument(index, Failure.type(site.function().mismatch(index, expected, found.kind())));
    }

    @Override
    public Failure complain(CalculatorException.Kind kind, int index, Message message) {
        return atArgument(index, new Failure(kind, site.function().complaint(index, message), null));
    }

    private Failure atArgument(int index, Failure failure) {
        return index < count() ? failure.at(site.arguments().get(index).place()) : failure;
    }
}
