package org.abcalc.functions.financial;

import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.between;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Domains.notNegative;
import static org.abcalc.functions.support.Domains.notZero;
import static org.abcalc.functions.support.Domains.positive;
import static org.abcalc.functions.support.Domains.upTo;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Message;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;

/** What an asset loses in one period, which counts from 1. */
final class DepreciationFunctions {
    private static final int MONTHS = 12;

    /** Spreadsheets round the fixed declining rate to three places. */
    private static final int RATE_UNITS = 1000;

    private DepreciationFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                asset("SLN", "The straight-line depreciation per period.")
                        .example("SLN(1000; 100; 5)", "180")
                        .body(formula((call, reals) -> loss(reals).over(reals.of(notZero(call, 2))))),
                asset("SYD", "The depreciation in one period, by the sum of the years' digits.")
                        .parameter("period", NUMBER)
                        .example("SYD(1000; 100; 5; 1)", "300")
                        .body(formula(DepreciationFunctions::sumOfDigits)),
                asset("DB", "The fixed declining-balance depreciation in one year, when the first has so many months.")
                        .parameter("period", INTEGER)
                        .optional("month", INTEGER, MONTHS)
                        .example("DB(1000; 100; 5; 1)", "369")
                        .body(formula(DepreciationFunctions::fixedDeclining)),
                asset(
                                "DDB",
                                "The declining-balance depreciation in one period, at a multiple of the straight-line rate.")
                        .parameter("period", NUMBER)
                        .optional("factor", NUMBER, 2)
                        .example("DDB(1000; 100; 5; 2)", "240")
                        .body(formula(DepreciationFunctions::doubleDeclining)));
    }

    private static FunctionDefinition.Builder asset(String name, String description) {
        return pure(name, NUMBER, description)
                .parameter("cost", NUMBER)
                .parameter("salvage", NUMBER)
                .parameter("life", NUMBER);
    }

    private static Real loss(Reals reals) {
        return reals.argument(0).minus(reals.argument(1));
    }

    private static Real sumOfDigits(Call call, Reals reals) {
        Real life = reals.of(positive(call, 2));
        Real left = life.minus(reals.of(positive(call, 3)));
        checked(call, 3, left.signum() >= 0, Message.of("finance.beyond-life"));
        return loss(reals).times(left.plus(1)).times(2).over(life.times(life.plus(1)));
    }

    private static Real fixedDeclining(Call call, Reals reals) {
        Real cost = reals.of(notNegative(call, 0));
        Real salvage = reals.of(notNegative(call, 1));
        Real life = reals.of(positive(call, 2));
        Real period = reals.of(positive(call, 3));
        Real firstYear = reals.of(between(call, 4, 1, MONTHS)).over(MONTHS);
        Real lastYear = firstYear.complement();
        Real overrun = period.minus(life);
        boolean inLife = overrun.minus(lastYear.signum()).signum() <= 0;
        checked(call, 3, inLife, Message.of("finance.beyond-last-year"));
        if (cost.isZero()) {
            return cost;
        }
        Real unrounded = salvage.over(cost).power(life.inverse()).complement();
        Real rate = unrounded.times(RATE_UNITS).rounded().over(RATE_UNITS);
        Real first = cost.times(rate).times(firstYear);
        if (period.minus(1).signum() == 0) {
            return first;
        }
        Real fullYear = cost.minus(first)
                .times(rate.complement().power(period.minus(2)))
                .times(rate);
        return overrun.signum() > 0 ? fullYear.times(lastYear) : fullYear;
    }

    private static Real doubleDeclining(Call call, Reals reals) {
        Real cost = reals.of(notNegative(call, 0));
        Real salvage = reals.of(notNegative(call, 1));
        Real life = reals.of(positive(call, 2));
        Real period = reals.of(upTo(call, 3, 1, 2, "life"));
        Real rate = smaller(reals.of(positive(call, 4)).over(life), reals.of(1));
        Real value = cost.times(rate.complement().power(period.minus(1)));
        Real room = value.minus(salvage);
        return room.signum() <= 0 ? reals.of(0) : smaller(value.times(rate), room);
    }

    private static Real smaller(Real a, Real b) {
        return a.minus(b).signum() <= 0 ? a : b;
    }
}
