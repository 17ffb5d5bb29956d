package org.abcalc.core.notation.date;

import java.util.List;
import java.util.Locale;

/** The units of a period, longest first. Each is a number of months or of nanoseconds. */
enum PeriodUnit {
    YEAR(12, 0, "yr", "y"),
    QUARTER(3, 0, "qtr"),
    MONTH(1, 0, "mon", "mo", "mth"),
    WEEK(0, 604_800_000_000_000L, "wk", "w"),
    DAY(0, 86_400_000_000_000L, "d"),
    HOUR(0, 3_600_000_000_000L, "hr", "h"),
    MINUTE(0, 60_000_000_000L, "min", "m"),
    SECOND(0, 1_000_000_000L, "sec", "s"),
    MILLISECOND(0, 1_000_000L, "msec", "ms"),
    MICROSECOND(0, 1_000L, "μs"),
    NANOSECOND(0, 1L, "ns");

    final int months;
    final long nanos;
    private final String abbreviations;

    PeriodUnit(int months, long nanos, String... abbreviations) {
        this.months = months;
        this.nanos = nanos;
        this.abbreviations = String.join(" ", abbreviations);
    }

    String englishName() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> englishAbbreviations() {
        return List.of(abbreviations.split(" ", -1));
    }
}
