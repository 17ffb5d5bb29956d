package org.abcalc.functions.financial;

import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.core.trait.Measure.GIVES_RATE;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.restNumbers;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Domains.notZero;
import static org.abcalc.functions.support.Domains.positive;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;

/** Compound interest on a single amount. */
final class InterestFunctions {
    private InterestFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                compounding("Effect", "The effective yearly rate of a nominal one compounded npery times.", "nominal")
                        .example("Effect(10%; 2)", "0.1025")
                        .body(traits().measures(GIVES_RATE).code(formula(InterestFunctions::effective))),
                compounding(
                                "Nominal",
                                "The nominal yearly rate that, compounded npery times, has this effect.",
                                "effect")
                        .example("Nominal(10.25%; 2)", "0.1")
                        .body(traits().measures(GIVES_RATE).code(formula(InterestFunctions::nominal))),
                growing("RRI", "The rate per period at which pv grows to fv.", "nper")
                        .example("RRI(2; 100; 121)", "0.1")
                        .body(traits().measures(GIVES_RATE).code(formula(InterestFunctions::growthRate))),
                growing("PDuration", "The number of periods in which pv grows to fv.", "rate")
                        .example("PDuration(10%; 100; 121)", "2")
                        .body(formula(InterestFunctions::duration)),
                pure("FVSchedule", NUMBER, "The principal after each rate has been applied in turn.")
                        .parameter("principal", NUMBER)
                        .rest("rates", NUMBERS)
                        .example("FVSchedule(100; (10%; 20%))", "132")
                        .body(formula(InterestFunctions::scheduled)));
    }

    private static FunctionDefinition.Builder compounding(String name, String description, String rate) {
        return pure(name, NUMBER, description).parameter(rate, NUMBER).parameter("npery", INTEGER);
    }

    private static FunctionDefinition.Builder growing(String name, String description, String given) {
        return pure(name, NUMBER, description)
                .parameter(given, NUMBER)
                .parameter("pv", NUMBER)
                .parameter("fv", NUMBER);
    }

    private static Real effective(Call call, Reals reals) {
        Real rate = reals.of(positive(call, 0));
        Real times = reals.of(positive(call, 1));
        return rate.over(times).plus(1).power(times).minus(1);
    }

    private static Real nominal(Call call, Reals reals) {
        Real growth = reals.of(positive(call, 0)).plus(1);
        Real times = reals.of(positive(call, 1));
        return growth.power(times.inverse()).minus(1).times(times);
    }

    private static Real growthRate(Call call, Reals reals) {
        Real periods = reals.of(positive(call, 0));
        Real growth = reals.argument(2).over(reals.of(notZero(call, 1)));
        checked(call, 2, growth.signum() >= 0, Message.of("finance.sign-unlike-pv"));
        return growth.power(periods.inverse()).minus(1);
    }

    private static Real duration(Call call, Reals reals) {
        Real growth = reals.of(positive(call, 0)).plus(1);
        Real present = reals.of(positive(call, 1));
        return reals.of(positive(call, 2)).over(present).log(growth);
    }

    private static Real scheduled(Call call, Reals reals) {
        Real value = reals.argument(0);
        for (Num rate : restNumbers(call)) {
            value = value.times(reals.of(rate).plus(1));
        }
        return value;
    }
}
