package org.abcalc.functions.datetime;

import static org.abcalc.ValueType.DATE;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.blaming;
import static org.abcalc.functions.support.Arguments.clampedInt;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.impure;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Values.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.trait.Trial;
import org.abcalc.core.value.DateValue;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Functions that make and move dates. */
final class DateFunctions {
    private static final int NANO_PLACES = 9;
    private static final int STEPS_PER_DATE = 50;
    private static final int STEPS_PER_ZONE = 150;
    // A little beyond the year 9999, so that the conversion cannot overflow.
    private static final long MOST_UNIX_SECONDS = 300_000_000_000L;

    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?<word>UTC|GMT|) ?(?<sign>[-+−–]) ?(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?");

    private DateFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                impure("Now", DATE, "The present moment, in the calculator's zone.")
                        .example("Now()", "#2024-03-10T15:30:00Z#")
                        .body(Dates::now),
                impure("Today", DATE, "The present day in the calculator's zone, as a local date.")
                        .example("Today()", "#2024-03-10#")
                        .body(Dates::today),
                pure("Date", DATE, "The local date with these parts, which must exist in the calendar.")
                        .parameter("year", INTEGER)
                        .parameter("month", INTEGER)
                        .parameter("day", INTEGER)
                        .optional("hour", INTEGER, 0)
                        .optional("minute", INTEGER, 0)
                        .optional("second", NUMBER, 0)
                        .example("Date(2024; 2; 29; 8; 30)", "#2024-02-29T08:30:00#")
                        .body(DateFunctions::date),
                moving("StartOfDay", "The midnight that starts the date's day.")
                        .example("StartOfDay(#2024-03-10 15:30#)", "#2024-03-10#")
                        .body(call -> startOf(call, day(call))),
                moving("StartOfMonth", "The first day of the date's month, at midnight.")
                        .example("StartOfMonth(#2024-03-10#)", "#2024-03-01#")
                        .body(call -> startOf(call, day(call).withDayOfMonth(1))),
                moving("EndOfMonth", "The last day of the date's month, or of one so many months later, at midnight.")
                        .optional("months", INTEGER, 0)
                        .example("EndOfMonth(#2024-02-10#)", "#2024-02-29#")
                        .body(call -> startOf(call, laterMonth(call).atEndOfMonth())),
                moving("AddDays", "The same time of day so many days later, also across a clock change.")
                        .parameter("days", INTEGER)
                        .example("AddDays(#2024-02-28 09:00#; 2)", "#2024-03-01T09:00:00#")
                        .body(traits().fast(Shortcut.of(
                                        LocalDate.class, Integer.class, (day, days) -> ifInRange(day.plusDays(days))))
                                .code(DateFunctions::addDays)),
                moving("AddMonths", "The date so many months later; a day that the month lacks becomes its last.")
                        .parameter("months", INTEGER)
                        .example("AddMonths(#2024-01-31#; 1)", "#2024-02-29#")
                        .body(traits().fast(Shortcut.of(
                                        LocalDate.class,
                                        Integer.class,
                                        (day, months) -> ifInRange(day.plusMonths(months))))
                                .code(call -> blaming(
                                        call, 1, () -> call.add(call.value(0), Period.ofMonths(clampedInt(call, 1)))))),
                moving("ToZone", "The same moment in another zone, which is an IANA name or an offset.")
                        .parameter("zone", STRING)
                        .example("ToZone(#2024-03-10T15:30Z#; \"Asia/Tokyo\")", "#2024-03-11T00:30:00+09:00#")
                        .body(traits().tried(
                                        Trial.with(Map.of(0, LocalDate.EPOCH)).correcting(DateFunctions::zonesLike))
                                .code(call -> inZone(
                                        call, Dates.moment(call, call.value(0)).toInstant(), zone(call)))),
                pure("ToUnixTime", NUMBER, "The seconds from the start of 1970 in UTC to the date.")
                        .parameter("date", DATE)
                        .example("ToUnixTime(#1970-01-02Z#)", "86400")
                        .body(DateFunctions::toUnixTime),
                pure(
                                "FromUnixTime",
                                DATE,
                                "The moment so many seconds after the start of 1970 in UTC, in the calculator's zone.")
                        .parameter("seconds", NUMBER)
                        .example("FromUnixTime(86400)", "#1970-01-02T00:00:00Z#")
                        .body(DateFunctions::fromUnixTime));
    }

    private static FunctionDefinition.Builder moving(String name, String description) {
        return pure(name, DATE, description).parameter("date", DATE);
    }

    private static @Nullable LocalDate ifInRange(LocalDate day) {
        return DateValue.isInRange(day) ? day : null;
    }

    private static LocalDate day(Call call) {
        return Dates.day(call, call.value(0));
    }

    private static LocalDateTime date(Call call) {
        call.charge(STEPS_PER_DATE);
        YearMonth month = YearMonth.of(within(call, 0, 1, Dates.LAST_YEAR), within(call, 1, 1, 12));
        LocalDateTime minute = month.atDay(within(call, 2, 1, month.lengthOfMonth()))
                .atTime(within(call, 3, 0, 23), within(call, 4, 0, 59));
        Num second = toNanoseconds(call, 5);
        if (second.signum() < 0 || Arithmetic.of(call).compare(second, Num.of(60)) >= 0) {
            throw Complaints.invalid(call, 5, Message.of("calendar.second-out-of-range"));
        }
        return minute.plusNanos(second.decimal().movePointRight(NANO_PLACES).longValue());
    }

    /** Returns an argument that counts seconds, rounded to the nanosecond. */
    private static Num toNanoseconds(Call call, int index) {
        return Arithmetic.of(call).round(number(call, index), NANO_PLACES, RoundingMode.HALF_EVEN);
    }

    /** Returns the start of a day, local or zoned as the first argument is. */
    private static Temporal startOf(Call call, LocalDate day) {
        call.charge(STEPS_PER_DATE);
        Value date = call.value(0);
        return date.isZoned() ? day.atStartOfDay(date.asZonedDateTime().getZone()) : day;
    }

    private static Temporal addDays(Call call) {
        call.charge(STEPS_PER_DATE);
        Value date = call.value(0);
        int days = clampedInt(call, 1);
        LocalDateTime later = date.asLocalDateTime().plusDays(days);
        Dates.checkYear(call, 1, later.getYear());
        return date.isZoned() ? date.asZonedDateTime().plusDays(days) : later;
    }

    private static YearMonth laterMonth(Call call) {
        YearMonth month = YearMonth.from(day(call)).plusMonths(clampedInt(call, 1));
        Dates.checkYear(call, 1, month.getYear());
        return month;
    }

    private static ZoneId zone(Call call) {
        call.charge(STEPS_PER_ZONE);
        String name = call.asString(1);
        try {
            return ZoneId.of(withPaddedOffset(name));
        } catch (DateTimeException e) {
            call.charge(20L * STEPS_PER_ZONE);
            throw Complaints.invalid(
                    call, 1, Message.of("calendar.unknown-zone").with("text", Values.shortened(name)));
        }
    }

    /** Java takes "UTC+05:30" and "UTC+5", but not "UTC+5:30" or "utc −3". */
    private static String withPaddedOffset(String zone) {
        Matcher offset = OFFSET.matcher(zone);
        if (!offset.matches()) {
            return zone;
        }
        return offset.group("word").toUpperCase(Locale.ROOT)
                + (offset.group("sign").equals("+") ? "+" : "-")
                + (offset.group("hours").length() == 1 ? "0" : "")
                + offset.group("hours")
                + (offset.group("minutes") == null ? "" : ":" + offset.group("minutes"));
    }

    /** Returns the zones that a name or a city stands for in any letter case, or else the one that it is a slip for. */
    private static List<String> zonesLike(String name) {
        Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
        String key = "/" + Names.key(name.replace(' ', '_'));
        List<String> same = zones.stream()
                .filter(zone -> zone.contains("/") && ("/" + Names.key(zone)).endsWith(key))
                .toList();
        return same.isEmpty() ? Stream.ofNullable(Names.nearest(name, zones)).toList() : same;
    }

    private static ZonedDateTime inZone(Call call, Instant moment, ZoneId zone) {
        call.charge(STEPS_PER_DATE);
        ZonedDateTime date = moment.atZone(zone);
        Dates.checkYear(call, 0, date.getYear());
        return date;
    }

    private static BigDecimal toUnixTime(Call call) {
        ZonedDateTime moment = Dates.moment(call, call.value(0));
        BigDecimal seconds = BigDecimal.valueOf(moment.toEpochSecond());
        return moment.getNano() == 0 ? seconds : seconds.add(BigDecimal.valueOf(moment.getNano(), NANO_PLACES));
    }

    private static ZonedDateTime fromUnixTime(Call call) {
        Num seconds = toNanoseconds(call, 0);
        if (Arithmetic.of(call).compare(seconds.abs(), Num.of(MOST_UNIX_SECONDS)) > 0) {
            throw Complaints.invalid(call, 0, Message.of("calendar.timestamp-out-of-range"));
        }
        long whole = seconds.decimal().longValue();
        long nanos = seconds.decimal()
                .subtract(BigDecimal.valueOf(whole))
                .movePointRight(NANO_PLACES)
                .longValue();
        return inZone(call, Instant.ofEpochSecond(whole, nanos), call.settings().zone());
    }
}
