package org.abcalc.core.run.call;

import java.time.LocalDate;
import org.abcalc.Budget;
import org.abcalc.Value;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Text;
import org.jspecify.annotations.Nullable;

/** Hands the arguments of a call to a function's {@link Shortcut}, as the plain Java objects that it takes. */
public final class Shortcuts {
    /** Beside the call, a shortcut costs one step for so many characters of its first argument. */
    public static final int CHARS_PER_STEP = 2;

    private Shortcuts() {}

    /** Returns the shortcut's result, or null if the arguments need the function's body. */
    static @Nullable Object apply(Shortcut shortcut, @Nullable Value[] values, Budget budget) {
        Object first = plain(values[0], shortcut.first());
        Object second = shortcut.second() == null ? null : plain(values[1], shortcut.second());
        if (first == null || (second == null && shortcut.second() != null)) {
            return null;
        }
        budget.charge(first instanceof String text ? text.length() / CHARS_PER_STEP : 0);
        return shortcut.code().apply(first, second);
    }

    private static @Nullable Object plain(@Nullable Value value, Class<?> type) {
        if (type == String.class) {
            return value instanceof Text text && text.isShort() ? text.asString() : null;
        }
        if (type == LocalDate.class) {
            return value instanceof DateValue date ? date.wholeLocalDay() : null;
        }
        return value instanceof SmallDecimal number && number.isWhole() && number.asLong() == (int) number.asLong()
                ? Integer.valueOf((int) number.asLong())
                : null;
    }
}
