package org.abcalc.core.notation.date;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** Spells dates in ISO 8601 and periods in English, which every locale reads. */
final class NeutralSpelling {
    private NeutralSpelling() {}

    static String of(TemporalLiteral literal) {
        if (literal instanceof TemporalLiteral.Local local) {
            LocalDateTime value = local.value();
            return value.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? value.toLocalDate().toString()
                    : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(value);
        }
        if (literal instanceof TemporalLiteral.Zoned zoned) {
            return DateTimeFormatter.ISO_ZONED_DATE_TIME.format(zoned.value());
        }
        if (literal instanceof TemporalLiteral.Span span) {
            return period(span.months(), span.duration());
        }
        if (literal instanceof TemporalLiteral.FromNow moment) {
            return fromNow(moment.months(), moment.duration());
        }
        return fromToday(((TemporalLiteral.FromToday) literal).days());
    }

    private static String fromNow(long months, Duration duration) {
        if (months == 0 && duration.isZero()) {
            return "now";
        }
        boolean past = months < 0 || (months == 0 && duration.isNegative());
        return past ? period(-months, duration.negated()) + " ago" : "in " + period(months, duration);
    }

    private static String fromToday(int days) {
        return switch (days) {
            case -1 -> "yesterday";
            case 0 -> "today";
            case 1 -> "tomorrow";
            default -> Math.abs((long) days) + (days < 0 ? " days before today" : " days after today");
        };
    }

    private static String period(long months, Duration duration) {
        List<PeriodAmount> parts = PeriodAmount.split(months, duration);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            BigDecimal count = parts.get(i).count().abs();
            out.append(i == 0 ? "" : " ").append(PeriodAmount.sign(parts, i)).append(count.toPlainString());
            out.append(' ').append(parts.get(i).unit().englishName());
            out.append(count.compareTo(BigDecimal.ONE) == 0 ? "" : "s");
        }
        return out.toString();
    }
}
