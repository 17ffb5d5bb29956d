package org.abcalc.core.notation.date;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;

/** What stands between two {@code #}. Years run from 1 to 9999, and counts of months fit in an {@code int}. */
public sealed interface TemporalLiteral {
    /** A date on the wall clock: {@code #2020-12-15 10:10#}. */
    record Local(LocalDateTime value) implements TemporalLiteral {}

    /** A date on the time line: {@code #2020-12-15T10:10Z#}, {@code #2023-06-14T14:55+02:00[Europe/Berlin]#}. */
    record Zoned(ZonedDateTime value) implements TemporalLiteral {
        /** Creates a date with an offset and no region. */
        public Zoned(OffsetDateTime value) {
            this(value.toZonedDateTime());
        }
    }

    /** A period: {@code #1 month 2 days#}. */
    record Span(long months, Duration duration) implements TemporalLiteral {}

    /** A moment counted from the present one: {@code #now#}, {@code #in 3 days#}. */
    record FromNow(long months, Duration duration) implements TemporalLiteral {}

    /** A day counted from the present one: {@code #today#}, {@code #yesterday#}. */
    record FromToday(int days) implements TemporalLiteral {}
}
