package org.abcalc.core.host;

import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.abcalc.Value;
import org.jspecify.annotations.Nullable;

/** Tells from a class alone what kind {@link HostValues} makes of its objects. */
public final class HostKinds {
    private record Rule(Value.Kind kind, List<Class<?>> types) {}

    /** In the order in which an object is tested. */
    private static final List<Rule> RULES = List.of(
            new Rule(
                    Value.Kind.NUMBER,
                    List.of(Number.class, Year.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class)),
            new Rule(Value.Kind.BOOLEAN, List.of(Boolean.class)),
            new Rule(Value.Kind.RECORD, List.of(Map.class)),
            new Rule(Value.Kind.LIST, List.of(Collection.class)),
            new Rule(Value.Kind.CHAR, List.of(Character.class)),
            new Rule(Value.Kind.STRING, List.of(Enum.class, CharSequence.class, ZoneId.class)),
            new Rule(Value.Kind.PERIOD, List.of(TemporalAmount.class, LocalTime.class)),
            new Rule(
                    Value.Kind.DATE,
                    List.of(
                            ChronoLocalDate.class,
                            ChronoLocalDateTime.class,
                            ChronoZonedDateTime.class,
                            OffsetDateTime.class,
                            Instant.class,
                            YearMonth.class,
                            Calendar.class,
                            Date.class)));

    private HostKinds() {}

    /** Returns null for a Java record, an {@code Optional}, and a class that has no built-in conversion. */
    public static Value.@Nullable Kind of(Class<?> type) {
        if (type.isArray()) {
            return Value.Kind.LIST;
        }
        // This module does not read java.sql.
        if (type.getName().equals("java.sql.Time")) {
            return Value.Kind.PERIOD;
        }
        for (Rule rule : RULES) {
            if (rule.types().stream().anyMatch(known -> known.isAssignableFrom(type))) {
                return rule.kind();
            }
        }
        return HostIdentifiers.isIdentifier(type) ? Value.Kind.STRING : null;
    }
}
