package org.abcalc.core.run;

import java.time.LocalDate;
import org.abcalc.Value;
import org.abcalc.core.limit.CountedValue;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Sizes;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/**
 * A short string or a day travels between nodes as the Java object that it is, in the place of a boxed value. It becomes
 * a value only for an operation that has no fast form for it.
 */
final class Bare {
    private Bare() {}

    /** Returns the form in which a constant travels. */
    static Object of(Value value) {
        Object bare = value instanceof Text ? text(value) : day(value);
        return bare == null ? value : bare;
    }

    /** Tells whether an object becomes a value without a conversion. At the start of a path, a string may be long. */
    static boolean isBare(Object boxed) {
        return boxed instanceof String || (boxed instanceof LocalDate day && DateValue.isInRange(day));
    }

    static Value toValue(Object boxed) {
        if (boxed instanceof CountedValue value) {
            return value;
        }
        return boxed instanceof String string ? new Text(string) : DateValue.of((LocalDate) boxed);
    }

    /** Returns the short string that an object is or holds, or else null. */
    static @Nullable String text(@Nullable Object boxed) {
        if (boxed instanceof String string) {
            return string;
        }
        return boxed instanceof Text text && text.isShort() ? text.asString() : null;
    }

    /** Returns the day that an object is or starts, or else null. */
    static @Nullable LocalDate day(@Nullable Object boxed) {
        if (boxed instanceof LocalDate day) {
            return day;
        }
        return boxed instanceof DateValue date ? date.wholeLocalDay() : null;
    }

    /** Returns what an object counts for toward the memory limit. A host's object that is not converted yet counts as its view. */
    static long bytes(Object boxed) {
        return boxed instanceof CountedValue || isBare(boxed) ? Sizes.of(toValue(boxed)) : Sizes.CONTAINER;
    }
}
