package org.abcalc.core.value;

import org.abcalc.Value;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;

/** How much a value counts toward the memory and nesting limits, and what it costs to read all of it. */
public final class Sizes {
    /** What a list or a record counts for without its parts. */
    public static final int CONTAINER = 56;

    /** The least that an item of a list counts for. */
    public static final int LEAST_ITEM = 16;

    private static final int REFERENCE = 4;

    private static final int STEPS_TO_PRINT = 25;
    private static final int FEW_DIGITS = 10;

    private Sizes() {}

    /** Returns the bytes that a value counts for. */
    public static long of(Value value) {
        return ((CountedValue) value).bytes();
    }

    static long asItem(Value value) {
        // A number of many digits takes more room in a printed list than it does as an object.
        boolean printsLong =
                value instanceof SmallDecimal number && hasManyDigits(number) && hasManyDigits(number.canonical());
        return REFERENCE + (printsLong ? 2 : 1) * of(value);
    }

    private static boolean hasManyDigits(SmallDecimal number) {
        return Math.abs(number.unscaled()) >= Digits.tenTo(FEW_DIGITS) || number.scale() >= FEW_DIGITS;
    }

    /**
     * Flattens and counts the texts in a value that outlives its evaluation, such as a constant or a session's variable.
     * Otherwise the first evaluation to read it would pay for that, and later ones would not. Returns the value.
     */
    public static Value settle(Value value) {
        if (value instanceof Text text) {
            text.settle();
        } else if (value instanceof Composite composite && composite.unsettled) {
            composite.parts().forEach(Sizes::settle);
            composite.unsettled = false;
        }
        return value;
    }

    /** Tells whether reading a value for the first time may cost more than reading it again. */
    public static boolean isUnsettled(Value value) {
        return value instanceof Text text
                ? text.isUnsettled()
                : value instanceof Composite composite && composite.unsettled;
    }

    static int depth(Value value) {
        return value instanceof Composite composite ? composite.depth() : 0;
    }

    /** Tells whether a value is, or may hold, a view of a host's object. */
    public static boolean isBorrowed(Value value) {
        return value instanceof Composite composite && composite.isBorrowed();
    }

    /** Charges what it costs to print, compare or hash all of a value. */
    public static void chargeFor(Value value, Context context) {
        context.charge(STEPS_TO_PRINT);
        if (value instanceof RecordValue record) {
            for (String name : record.names()) {
                context.charge(STEPS_TO_PRINT + 2L * name.length());
            }
        }
        if (value instanceof Composite composite) {
            for (Value part : composite.parts()) {
                chargeFor(part, context);
            }
        } else if (value instanceof Text text) {
            context.charge(text.chars());
            text.flat(context);
        } else if (value instanceof Percent percent) {
            chargeFor(percent.amount(), context);
        } else if (value instanceof Num number) {
            context.charge(number instanceof SmallDecimal ? 0 : Costs.conversion(number.printedBits()));
        } else if (value instanceof DateValue || value instanceof PeriodValue) {
            context.charge(4L * STEPS_TO_PRINT);
        }
    }
}
