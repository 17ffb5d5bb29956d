package org.abcalc.core.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.TreeMap;
import org.abcalc.Calculator;
import org.abcalc.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects as drivers and older libraries hand them over, in a JVM whose zone is not UTC. */
@SuppressWarnings("JavaUtilDate")
class HostBoundaryTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private final TimeZone systemZone = TimeZone.getDefault();
    private final Calculator calc =
            Calculator.builder().locale(Locale.US).zone(BERLIN).build();

    @BeforeEach
    void moveToBerlin() {
        TimeZone.setDefault(TimeZone.getTimeZone(BERLIN));
    }

    @AfterEach
    void moveBack() {
        TimeZone.setDefault(systemZone);
    }

    private Value read(Object object) {
        return calc.evaluate("x", Map.of("x", object));
    }

    @Test
    void subclassesOfJdbcDatesAndTimesAreLocalToo() {
        long day = java.sql.Date.valueOf("2020-12-15").getTime();
        long time = Time.valueOf("10:11:12").getTime() + 345;
        assertThat(read(new java.sql.Date(day) {}).toJava()).isEqualTo(LocalDate.of(2020, 12, 15));
        assertThat(read(new Time(time)).asDuration()).isEqualTo(Duration.parse("PT10H11M12.345S"));
        assertThat(read(new Time(time) {})).isEqualTo(read(new Time(time)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0001-01-01T00:00",
                "1500-06-01T12:00",
                "1753-01-01T00:00",
                "1899-12-30T00:00",
                "1900-01-01T00:00",
                "9999-12-31T23:59:59"
            })
    void anOldDateIsTheOneThatItShows(LocalDateTime shown) {
        Timestamp stamp = Timestamp.valueOf(shown.withNano(123_456_789));
        assertThat(read(stamp).asLocalDateTime()).isEqualTo(shown.withNano(123_456_789));
        Date date = new Date(Timestamp.valueOf(shown).getTime());
        assertThat(read(date).asLocalDateTime()).isEqualTo(shown);
        Calendar buddhist = Calendar.getInstance(Locale.forLanguageTag("th-TH"));
        buddhist.setTime(date);
        assertThat(read(buddhist).asLocalDateTime()).isEqualTo(shown);
    }

    @Test
    void aJulianLeapDayIsRefused() {
        assertThatThrownBy(() -> read(new GregorianCalendar(1500, Calendar.FEBRUARY, 29)))
                .hasMessageContaining("Julian");
    }

    @Test
    void theRepeatedHourKeepsItsInstant() {
        ZonedDateTime first = ZonedDateTime.parse("2023-10-29T02:30+02:00[Europe/Berlin]");
        for (ZonedDateTime moment : new ZonedDateTime[] {first, first.plusHours(1)}) {
            assertThat(read(Timestamp.from(moment.toInstant())).toJava()).hasToString(moment.toString());
            assertThat(read(GregorianCalendar.from(moment)).toJava()).hasToString(moment.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Plant 3", "", "UTC", "Europe/Berlin"})
    void aCalendarWithAZoneOfItsOwnKeepsTheOffset(String name) {
        Calendar calendar = new GregorianCalendar(new SimpleTimeZone(19_800_000, name));
        calendar.setTimeInMillis(Instant.parse("2020-12-15T10:00:00Z").toEpochMilli());
        assertThat(read(calendar)).hasToString("#2020-12-15T15:30:00+05:30#");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r.PRICE := 7; (r.price; r.PRICE; r)",
                "r[\"Price\"] += 2; (r.PRICE; r.price; r)",
                "r.PRICE := 1; r.Price := 7; s := r; (s.pRICE; r.price; s)"
            })
    void aFieldOfAMapThatIgnoresCaseIsAssignedInAnySpelling(String formula) {
        Map<String, Object> row = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        row.put("price", 5);
        assertThat(calc.evaluate(formula, Map.of("r", row))).isEqualTo(calc.evaluate("(7; 7; {price: 7})"));
        assertThat(row).containsEntry("price", 5);
    }
}
