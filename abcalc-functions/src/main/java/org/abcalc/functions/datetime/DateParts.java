package org.abcalc.functions.datetime;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.DATE;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** The parts of a date, on its own wall clock. */
final class DateParts {
    private static final String SAMPLE = "(#2024-03-10 15:30:45#)";
    private static final int STEPS_PER_PART = 15;

    private DateParts() {}

    static List<FunctionDefinition> all() {
        return List.of(
                ofDay("Year", "The year.", 2024, LocalDate::getYear),
                ofDay("Month", "The month, from 1 to 12.", 3, LocalDate::getMonthValue),
                ofDay("Day", "The day of the month.", 10, LocalDate::getDayOfMonth),
                ofClock("Hour", "The hour, from 0 to 23,", 15, Duration::toHoursPart),
                ofClock("Minute", "The minute", 30, Duration::toMinutesPart),
                ofClock("Second", "The whole second", 45, Duration::toSecondsPart),
                ofDay(
                        "DayOfWeek",
                        "The day of the week, from 1 for Monday to 7.",
                        7,
                        day -> day.getDayOfWeek().getValue()),
                ofDay("DayOfYear", "The day of the year, from 1 to 366.", 70, LocalDate::getDayOfYear),
                ofDay(
                        "WeekOfYear",
                        "The ISO 8601 week: weeks start on Monday, and the first has 4 January.",
                        10,
                        day -> day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)),
                ofDay("Quarter", "The quarter of the year, from 1 to 4.", 1, day -> day.get(IsoFields.QUARTER_OF_YEAR)),
                pure("IsLeapYear", BOOLEAN, "Whether a year, or the year of a date, has 366 days.")
                        .parameter("year", ANY)
                        .example("IsLeapYear(2100)", "false")
                        .body(call -> dateOrYear(call).isNull() ? null : Year.isLeap(year(call))),
                pure("DaysInMonth", INTEGER, "The number of days in a date's month, or in a month of a year.")
                        .parameter("dateOrYear", ANY)
                        .optional("month", INTEGER)
                        .example("DaysInMonth(#2024-02-10#)", "29")
                        .example("DaysInMonth(2023; 2)", "28")
                        .body(DateParts::daysInMonth));
    }

    private static FunctionDefinition ofDay(
            String name, String description, int sample, Function<LocalDate, @Nullable Object> part) {
        return pure(name, INTEGER, description)
                .parameter("date", DATE)
                .example(name + SAMPLE, Integer.toString(sample))
                .body(traits().fast(Shortcut.of(LocalDate.class, part))
                        .code(call -> part.apply(Dates.day(call, call.value(0)))));
    }

    private static FunctionDefinition ofClock(String name, String what, int sample, ToIntFunction<Duration> part) {
        return pure(name, INTEGER, what + " of a date or a period.")
                .parameter("time", ANY)
                .example(name + SAMPLE, Integer.toString(sample))
                .body(call -> call.value(0).isNull() ? null : clockPart(call, part));
    }

    private static int clockPart(Call call, ToIntFunction<Duration> part) {
        call.charge(STEPS_PER_PART);
        Value time = call.value(0);
        if (time.kind() == Value.Kind.DATE) {
            return part.applyAsInt(
                    Duration.ofSeconds(time.asLocalDateTime().toLocalTime().toSecondOfDay()));
        }
        if (time.kind() != Value.Kind.PERIOD) {
            throw Dates.notADate(call, 0, Message.of("argument.not-date-or-period"), time);
        }
        TemporalAmount period = time.asTemporalAmount();
        long seconds = period.get(ChronoUnit.SECONDS);
        // The nanoseconds count upward, so a negative period has one whole second less than it says.
        return part.applyAsInt(
                Duration.ofSeconds(seconds < 0 && period.get(ChronoUnit.NANOS) > 0 ? seconds + 1 : seconds));
    }

    private static int year(Call call) {
        Value x = dateOrYear(call);
        if (x.kind() == Value.Kind.DATE) {
            return Dates.day(call, x).getYear();
        }
        if (!(x instanceof Num number)) {
            throw Complaints.wrongType(call, 0, Message.of("argument.not-date-or-year"), x);
        }
        if (!number.isWhole()) {
            throw Complaints.invalid(call, 0, Message.of("argument.not-whole"));
        }
        if (number.signum() <= 0 || number.compareTo(Num.of(Dates.LAST_YEAR)) > 0) {
            throw Complaints.invalid(call, 0, Domains.outOfRange(1, Dates.LAST_YEAR));
        }
        return number.asInt();
    }

    private static Value dateOrYear(Call call) {
        return Values.forNumber(call, call.value(0));
    }

    private static @Nullable Integer daysInMonth(Call call) {
        Value x = dateOrYear(call);
        if (x.isNull()) {
            return null;
        }
        if ((x.kind() == Value.Kind.DATE) == call.has(1)) {
            throw Complaints.wrongType(call, 0, Message.of("argument.not-date-or-year-and-month"), x);
        }
        return call.has(1)
                ? YearMonth.of(year(call), Values.within(call, 1, 1, 12)).lengthOfMonth()
                : Dates.day(call, x).lengthOfMonth();
    }
}
