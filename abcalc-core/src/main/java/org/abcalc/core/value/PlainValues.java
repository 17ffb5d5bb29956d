package org.abcalc.core.value;

import java.time.Duration;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Writes values as maps, lists, strings, numbers and booleans. */
public final class PlainValues {
    private PlainValues() {}

    /** Returns a value's content, with dates and periods in ISO 8601. */
    public static @Nullable Object of(Value given) {
        Value value = Kinds.byName(given);
        if (value instanceof ListValue list) {
            List<@Nullable Object> items = new ArrayList<>(list.size());
            list.asList().forEach(item -> items.add(of(item)));
            return items;
        }
        if (value instanceof RecordValue record) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            record.withoutCircles().asMap().forEach((name, field) -> fields.put(name, of(field)));
            return fields;
        }
        if (value instanceof DateValue date) {
            return text(date);
        }
        return value instanceof PeriodValue period ? text(period) : value.toJava();
    }

    private static String text(DateValue date) {
        if (date.isZoned()) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(date.asZonedDateTime());
        }
        return (Kinds.isDay(date) ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(date.asLocalDateTime());
    }

    private static String text(PeriodValue period) {
        long days = period.duration().toDays();
        Duration time = period.duration().minusDays(days);
        String months = period.months() == 0
                ? "P"
                : Period.ofMonths((int) period.months()).normalized().toString();
        String date = days == 0 ? months : months + days + "D";
        return time.isZero() && date.length() > 1
                ? date
                : date + time.toString().substring(1);
    }
}
