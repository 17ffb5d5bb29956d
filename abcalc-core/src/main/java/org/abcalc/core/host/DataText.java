package org.abcalc.core.host;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.abcalc.Value;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.IsoText;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.SmallDecimal;
import org.abcalc.core.value.Bool;
import org.abcalc.core.value.Context;
import org.abcalc.core.value.DateValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.NumericText;
import org.abcalc.core.value.Percent;
import org.abcalc.core.value.PeriodValue;
import org.jspecify.annotations.Nullable;

/** Reads text in a host's data as the kind that a schema declares. The locale has no part in it. */
public final class DataText {
    private static final int STEPS_PER_TIMESTAMP = 30;
    private static final int STEPS_PER_TEMPORAL = 1000;
    private static final int STEPS_PER_ZONE = 2000;
    private static final int STEPS_PER_CHAR = 4;

    /** Made on first use, which everyday numbers never come to. */
    private static final class Neutral {
        static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d{1,9})?");
        static final Notation NOTATION = Notation.of(Locale.ROOT);

        private Neutral() {}
    }

    private DataText() {}

    /** Reads the forms that cost no steps: empty text, a short decimal, a boolean and a day. Returns null for others. */
    public static @Nullable Value quickly(String text, Value.Kind kind) {
        if (text.isEmpty()) {
            return Null.VALUE;
        }
        if (kind == Value.Kind.NUMBER) {
            return shortDecimal(text);
        }
        if (kind == Value.Kind.BOOLEAN) {
            return text.equalsIgnoreCase("true") ? Bool.TRUE : text.equalsIgnoreCase("false") ? Bool.FALSE : null;
        }
        LocalDate day = kind == Value.Kind.DATE ? IsoText.day(text) : null;
        return day == null ? null : DateValue.of(day);
    }

    /** Reads any form, and returns null if the text is no value of the kind. */
    static @Nullable Value read(String text, Value.Kind kind, Context context) {
        Value quick = quickly(text, kind);
        if (quick != null) {
            return quick;
        }
        return switch (kind) {
            case NUMBER -> number(text, context);
            case PERCENT -> percent(text, context);
            case DATE, PERIOD -> temporal(text, kind, context);
            default -> null;
        };
    }

    private static @Nullable Num shortDecimal(String text) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int last = text.length() - 1;
        if (last < start || last - start >= Digits.IN_LONG) {
            return null;
        }
        long digits = 0;
        int scale = 0;
        for (int i = start; i <= last; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
            } else if (c == '.' && scale == 0 && i < last) {
                scale = last - i;
            } else {
                return null;
            }
        }
        return new SmallDecimal(start == 0 ? digits : -digits, scale);
    }

    private static @Nullable Num number(String text, Context context) {
        context.charge((long) STEPS_PER_CHAR * text.length());
        return Neutral.NUMBER.matcher(text).matches()
                ? NumericText.numberOrNull(text, Neutral.NOTATION, context.arithmetic())
                : null;
    }

    private static @Nullable Value percent(String text, Context context) {
        Num amount = text.endsWith("%") ? number(text.substring(0, text.length() - 1), context) : null;
        return amount == null ? null : Percent.ofAmount(amount, context.arithmetic());
    }

    private static @Nullable Value temporal(String text, Value.Kind kind, Context context) {
        context.charge(STEPS_PER_TIMESTAMP);
        TemporalLiteral found = IsoText.timestamp(text);
        if (found == null) {
            context.charge(text.endsWith("]") ? STEPS_PER_ZONE : STEPS_PER_TEMPORAL);
            found = IsoText.read(text);
        }
        if (kind == Value.Kind.PERIOD) {
            return found instanceof TemporalLiteral.Span span ? new PeriodValue(span.months(), span.duration()) : null;
        }
        if (found instanceof TemporalLiteral.Zoned zoned) {
            return DateValue.of(zoned.value());
        }
        return found instanceof TemporalLiteral.Local local ? DateValue.of(local.value()) : null;
    }
}
