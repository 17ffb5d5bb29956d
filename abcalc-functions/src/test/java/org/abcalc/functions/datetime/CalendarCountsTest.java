package org.abcalc.functions.datetime;

import static org.abcalc.functions.support.GeneratedPage.CALCULATOR;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.abcalc.Expression;
import org.junit.jupiter.api.Test;

/** Compares the counts with stepping through java.time's calendar, around clock changes and the ends of months. */
class CalendarCountsTest {
    private static final Expression COUNTS =
            CALCULATOR.compile("(DaysBetween(a; b); MonthsBetween(a; b); YearsBetween(a; b))", "a", "b");
    private static final Expression ADD_DAYS = CALCULATOR.compile("AddDays(a; n)", "a", "n");
    private static final List<String> ZONES =
            List.of("America/Chicago", "Europe/Berlin", "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia");

    private final Random random = new Random(1);

    @Test
    void countsAreTheStepsThatFit() {
        for (int i = 0; i < 3000; i++) {
            ZoneId zone = ZoneId.of(ZONES.get(i % ZONES.size()));
            ZonedDateTime a = date(zone);
            ZonedDateTime b = date(zone);
            assertThat(COUNTS.apply(a, b.withZoneSameInstant(ZoneId.of("Asia/Tokyo"))))
                    .as("%s to %s", a, b)
                    .hasToString(counts(a, b));
            ZonedDateTime localA = a.withZoneSameLocal(ZoneOffset.UTC);
            ZonedDateTime localB = b.withZoneSameLocal(ZoneOffset.UTC);
            assertThat(COUNTS.apply(a.toLocalDateTime(), b.toLocalDateTime())).hasToString(counts(localA, localB));
            int days = random.nextInt(800) - 400;
            assertThat(ADD_DAYS.apply(a, days).asZonedDateTime()).isEqualTo(a.plusDays(days));
        }
    }

    private ZonedDateTime date(ZoneId zone) {
        Instant some = Instant.parse("2010-06-01T00:00:00Z").plus(random.nextInt(900), ChronoUnit.DAYS);
        ZonedDateTime anchor = random.nextBoolean()
                ? zone.getRules().nextTransition(some).getInstant().atZone(zone)
                : some.atZone(zone).withDayOfMonth(1);
        return anchor.plusDays(random.nextInt(5) - 3).plusMinutes(15L * (random.nextInt(13) - 6));
    }

    private static String counts(ZonedDateTime a, ZonedDateTime b) {
        return "(%s; %s; %s)"
                .formatted(steps(a, b, ChronoUnit.DAYS), steps(a, b, ChronoUnit.MONTHS), steps(a, b, ChronoUnit.YEARS));
    }

    private static int steps(ZonedDateTime a, ZonedDateTime b, ChronoUnit unit) {
        int n = 0;
        while (a.isBefore(b) && !a.plus(n + 1, unit).isAfter(b)) {
            n++;
        }
        while (a.isAfter(b) && !a.plus(n - 1, unit).isBefore(b)) {
            n--;
        }
        return n;
    }
}
