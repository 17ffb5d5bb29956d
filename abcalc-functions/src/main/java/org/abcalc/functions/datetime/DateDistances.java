package org.abcalc.functions.datetime;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.DATE;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.abcalc.FunctionDefinition;
import org.abcalc.ValueType;
import org.abcalc.core.trait.Shortcut;

/** How far apart two dates are. */
final class DateDistances {
    private DateDistances() {}

    static List<FunctionDefinition> all() {
        return List.of(
                counting("Days", ChronoUnit.DAYS, 419),
                counting("Months", ChronoUnit.MONTHS, 13),
                counting("Years", ChronoUnit.YEARS, 1),
                between(
                                "YearFrac",
                                NUMBER,
                                "The years between two days, by basis 0 (US 30/360), 1 (actual/actual), 2 (actual/360),"
                                        + " 3 (actual/365) or 4 (European 30/360).")
                        .optional("basis", INTEGER, 0)
                        .example("YearFrac(#2024-01-01#; #2024-07-01#)", "0.5")
                        .body(DayCounts::yearFraction),
                pure(
                                "Workday",
                                DATE,
                                "The day so many working days later; weekends and the listed holidays do not count.")
                        .parameter("start", DATE)
                        .parameter("days", INTEGER)
                        .optional("holidays", ANY)
                        .example("Workday(#2024-03-08#; 1; (#2024-03-11#;))", "#2024-03-12#")
                        .body(WorkingDays::later),
                between("NetworkDays", INTEGER, "The working days from one day to another, both included.")
                        .optional("holidays", ANY)
                        .example("NetworkDays(#2024-03-01#; #2024-03-31#)", "21")
                        .body(WorkingDays::count));
    }

    private static FunctionDefinition.Builder between(String name, ValueType result, String description) {
        return pure(name, result, description).parameter("from", DATE).parameter("to", DATE);
    }

    private static FunctionDefinition counting(String units, ChronoUnit unit, int sample) {
        String name = units + "Between";
        FunctionDefinition.Body count = call -> CalendarCounts.between(call, call.value(0), call.value(1), unit);
        Shortcut inDays =
                Shortcut.of(LocalDate.class, LocalDate.class, (from, to) -> to.toEpochDay() - from.toEpochDay());
        return between(name, INTEGER, units + " that are complete from one date to another; negative going back.")
                .example(name + "(#2023-01-15#; #2024-03-09#)", Integer.toString(sample))
                .body(unit == ChronoUnit.DAYS ? traits().fast(inDays).code(count) : count);
    }
}
