package org.abcalc.core.check.shape;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.abcalc.CalculatorException;
import org.abcalc.Settings;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.core.operator.Indexing;
import org.abcalc.core.operator.Operator;
import org.abcalc.core.operator.UnaryOperator;
import org.abcalc.core.plan.Environment;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Char;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.PeriodValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Finds out what the operators make of kinds, by applying them to a sample of each. */
public final class KindRules {
    private static final Outcome UNKNOWN = new Outcome(KindSet.ANY, null, false);

    private static final Set<Operator> SEARCHES =
            Set.of(Operator.IN, Operator.NOT_IN, Operator.LIKE, Operator.NOT_LIKE);

    private final Environment environment;
    private final boolean enabled;
    private final Map<Case, Outcome> known = new HashMap<>();

    /**
     * What an operation gives.
     *
     * @param kinds the kinds of its result
     * @param complaint the TYPE error that it has for all operands but null, if it has one
     * @param isSure whether the operands cannot escape that error by being null
     */
    public record Outcome(int kinds, @Nullable Message complaint, boolean isSure) {}

    private enum Use {
        BINARY,
        UNARY,
        CONDITION,
        INDEX,
        SLICE,
        ITEMS,
        PART
    }

    /** The variant is the operator, or whether a position counts from the end. */
    private record Case(Use use, Object variant, int left, int right) {}

    private interface Operation {
        int apply(Value left, Value right, Context context);
    }

    /** Rules that are not enabled know nothing, for a walk that is only after names. */
    public KindRules(Environment environment, boolean enabled) {
        this.environment = environment;
        this.enabled = enabled;
    }

    /** Returns the outcome of a binary operator. A {@code +} that joins is judged like any other. */
    public Outcome binary(Operator given, int left, int right) {
        Operator operator = given == Operator.JOIN ? Operator.ADD : given;
        return outcome(Use.BINARY, operator, left, right, (a, b, context) -> {
            int byContent = byContent(operator, a, b);
            if (byContent != KindSet.NONE) {
                return byContent;
            }
            // Joining a date to text would load the locale's date formats, just for a sample.
            boolean joinsDate = (operator == Operator.ADD || operator == Operator.AMPERSAND)
                    && (Kinds.isText(a) || Kinds.isText(b))
                    && KindSet.has(kindOf(a) | kindOf(b), KindSet.DATE | KindSet.PERIOD);
            return joinsDate ? KindSet.STRING : kindOf(operator.apply(a, b, context));
        });
    }

    /** Returns the kinds of a result that depends on what a text says, so that no sample can show them; else none. */
    private int byContent(Operator operator, Value a, Value b) {
        Settings settings = environment.settings();
        int both = kindOf(a) | kindOf(b);
        boolean readsNumber = settings.numbersFromText()
                && KindSet.has(both, KindSet.TEXT)
                && KindSet.isOnly(both, KindSet.TEXT | KindSet.NUMERIC);
        if (readsNumber && operator == Operator.ADD) {
            return KindSet.STRING | KindSet.NUMERIC | KindSet.NULL;
        }
        boolean orders = operator.compares() && !SEARCHES.contains(operator);
        boolean mayBeEmpty = settings.nullsAsBlanks() && KindSet.has(both, KindSet.STRING);
        if (orders && (mayBeEmpty || readsNumber)) {
            return KindSet.BOOLEAN | (settings.nullsAsBlanks() ? KindSet.NONE : KindSet.NULL);
        }
        return KindSet.NONE;
    }

    /** Returns the outcome of a prefix or postfix operator. */
    public Outcome unary(UnaryOperator operator, int operand) {
        return outcome(
                Use.UNARY,
                operator,
                operand,
                KindSet.NUMBER,
                (a, unused, context) -> kindOf(operator.apply(a, 2, context)));
    }

    /** Returns the outcome of taking a value as a condition. */
    public Outcome condition(int kinds) {
        return outcome(Use.CONDITION, false, kinds, KindSet.NUMBER, (value, unused, context) -> truth(value, context));
    }

    private static int truth(Value condition, Context context) {
        Kinds.isTrue(condition, context);
        return KindSet.BOOLEAN;
    }

    /** Returns the outcome of reading an item or a field. */
    public Outcome index(int target, int key, boolean fromEnd) {
        return outcome(Use.INDEX, fromEnd, target, key, (whole, position, context) -> {
            if (whole instanceof ListValue && Kinds.isText(position) && !fromEnd) {
                // The items may be records. With numbersFromText, the text may also be a position.
                return context.settings().numbersFromText() ? KindSet.ANY : KindSet.LIST;
            }
            Value item = Indexing.get(whole, position, fromEnd, context);
            return whole instanceof Null || position instanceof Null || Kinds.isText(whole)
                    ? kindOf(item)
                    : KindSet.ANY;
        });
    }

    /** The outcome of replacing an item or a field, for an item that may be of any kind. */
    public Outcome part(int target, int key, boolean fromEnd) {
        return outcome(Use.PART, fromEnd, target, key, (whole, position, context) -> {
            // Null also stands for what has been reported already.
            boolean hasNull = whole instanceof Null || position instanceof Null;
            return kindOf(hasNull ? whole : Indexing.with(whole, position, fromEnd, sample(Value.Kind.CHAR), context));
        });
    }

    /** Returns the outcome of a slice, judged by one of its ends. */
    public Outcome slice(int target, int end) {
        return outcome(
                Use.SLICE,
                false,
                target,
                end,
                (whole, from, context) -> kindOf(Indexing.slice(whole, from, false, null, false, context)));
    }

    /** The outcome has the kinds of the items that {@code for} goes through. */
    public Outcome items(int kinds) {
        return outcome(Use.ITEMS, false, kinds, KindSet.NUMBER, (whole, unused, context) -> {
            if (whole instanceof Null) {
                return KindSet.NULL;
            }
            Value first = Indexing.items(whole, context).get(0);
            return Kinds.isText(whole) ? kindOf(first) : KindSet.ANY;
        });
    }

    private Outcome outcome(Use use, Object variant, int left, int right, Operation operation) {
        if (!enabled) {
            return UNKNOWN;
        }
        Case key = new Case(use, variant, left, right);
        Outcome outcome = known.get(key);
        if (outcome == null) {
            outcome = Integer.bitCount(left) == 1 && Integer.bitCount(right) == 1
                    ? attempt(context -> operation.apply(sampleOf(left), sampleOf(right), context))
                    : combine(use, variant, left, right, operation);
            known.put(key, outcome);
        }
        return outcome;
    }

    private Outcome combine(Use use, Object variant, int left, int right, Operation operation) {
        int kinds = KindSet.NONE;
        Message complaint = null;
        boolean works = false;
        for (Value.Kind a : KindSet.members(left)) {
            for (Value.Kind b : KindSet.members(right)) {
                Outcome one = outcome(use, variant, KindSet.of(a), KindSet.of(b), operation);
                boolean hasNull = a == Value.Kind.NULL || b == Value.Kind.NULL;
                if (one.complaint() == null) {
                    kinds |= one.kinds();
                    works |= !hasNull;
                } else if (complaint == null && !hasNull) {
                    complaint = one.complaint();
                }
            }
        }
        return works || complaint == null
                ? new Outcome(kinds, null, false)
                : new Outcome(kinds | KindSet.NULL, complaint, kinds == KindSet.NONE);
    }

    // What fails counts as null from there on, which no later operator objects to.
    private Outcome attempt(Function<Context, Integer> trial) {
        try {
            return new Outcome(trial.apply(environment.newContext()), null, false);
        } catch (CalculatorException e) {
            return e.kind() == CalculatorException.Kind.TYPE
                    ? new Outcome(KindSet.NULL, Failure.messageOf(e), true)
                    : UNKNOWN;
        }
    }

    private static int kindOf(Value value) {
        return KindSet.of(value.kind());
    }

    private Value sampleOf(int kind) {
        return sample(KindSet.single(kind).orElseThrow());
    }

    /** An operator can refuse a sample only for its kind: 1, for one, is a whole number and a valid position. */
    private Value sample(Value.Kind kind) {
        return switch (kind) {
            case NUMBER -> Num.of(1);
            case PERCENT ->
                Percent.ofAmount(Num.of(100), environment.newContext().arithmetic());
            case BOOLEAN -> Bool.TRUE;
            case CHAR -> new Char('a');
            case STRING -> new Text("aa");
            case DATE -> DateValue.of(LocalDate.EPOCH.atStartOfDay());
            case PERIOD -> new PeriodValue(0, Duration.ofDays(1));
            case LIST -> Value.of(List.of(1, 1));
            case RECORD -> Value.of(Map.of("1", 1, "a", 1, "aa", 1));
            case NULL -> Null.VALUE;
        };
    }
}
