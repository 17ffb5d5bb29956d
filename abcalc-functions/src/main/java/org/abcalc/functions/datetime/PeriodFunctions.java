package org.abcalc.functions.datetime;

import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.PERIOD;
import static org.abcalc.functions.support.Arguments.blaming;
import static org.abcalc.functions.support.Declarations.pure;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;

/** Periods from numbers, and numbers from periods. */
final class PeriodFunctions {
    private PeriodFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Time", PERIOD, "The period of so many hours, minutes and seconds, which is also a time of day.")
                        .parameter("hours", INTEGER)
                        .parameter("minutes", INTEGER)
                        .optional("seconds", NUMBER, 0)
                        .example("#2024-03-10# + Time(8; 30)", "#2024-03-10T08:30:00#")
                        .body(PeriodFunctions::time),
                pure("MSToTime", PERIOD, "The period of so many milliseconds.")
                        .parameter("milliseconds", NUMBER)
                        .example("MSToTime(90000)", "#1 minute 30 seconds#")
                        .body(call -> period(call, 0, ChronoUnit.MILLIS)),
                total("TimeToMS/TimespanMSec", "milliseconds")
                        .example("TimeToMS(#1.5 seconds#)", "1500")
                        .body(call -> length(call, ChronoUnit.MILLIS)),
                total("TotalDays", "days")
                        .example("TotalDays(#36 hours#)", "1.5")
                        .body(call -> length(call, ChronoUnit.DAYS)),
                total("TotalHours", "hours")
                        .example("TotalHours(#1:45#)", "1.75")
                        .body(call -> length(call, ChronoUnit.HOURS)),
                total("TotalMinutes", "minutes")
                        .example("TotalMinutes(#1:45#)", "105")
                        .body(call -> length(call, ChronoUnit.MINUTES)),
                total("TotalSeconds", "seconds")
                        .example("TotalSeconds(#1:45#)", "6300")
                        .body(call -> length(call, ChronoUnit.SECONDS)));
    }

    private static FunctionDefinition.Builder total(String names, String units) {
        return pure(names, NUMBER, "The length of a period in " + units + "; a year has 365 days and a month 30.")
                .parameter("period", PERIOD);
    }

    private static Value length(Call call, ChronoUnit unit) {
        return call.divide(call.value(0), unit.getDuration());
    }

    private static Value period(Call call, int index, ChronoUnit unit) {
        return blaming(call, index, () -> call.multiply(unit.getDuration(), call.value(index)));
    }

    private static Value time(Call call) {
        Value hours = period(call, 0, ChronoUnit.HOURS);
        Value minutes = period(call, 1, ChronoUnit.MINUTES);
        Value seconds = period(call, 2, ChronoUnit.SECONDS);
        return blaming(call, 0, () -> call.add(call.add(hours, minutes), seconds));
    }
}
