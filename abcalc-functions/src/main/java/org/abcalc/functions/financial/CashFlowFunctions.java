package org.abcalc.functions.financial;

import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.core.trait.Measure.GIVES_RATE;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.numbers;
import static org.abcalc.functions.support.Arguments.restNumbers;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.atLeast;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Reals.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.PowerSum;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;

/** The worth and the return of uneven cash flows. */
final class CashFlowFunctions {
    private static final int BYTES_PER_FLOW = 200;
    private static final String TWO_DATES = "(#2025-01-01#; #2026-01-01#)";

    private CashFlowFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("NPV", NUMBER, "The present value of cash flows at the ends of periods 1, 2 and so on.")
                        .parameter("rate", NUMBER)
                        .rest("values", NUMBERS)
                        .example("NPV(10%; 110; 121)", "200")
                        .body(formula(CashFlowFunctions::netPresentValue)),
                pure("IRR", NUMBER, "The rate at which cash flows, one per period, are worth nothing.")
                        .parameter("values", NUMBERS)
                        .optional("guess", NUMBER, Rates.USUAL_GUESS)
                        .example("IRR((-200; 110; 121))", "0.1")
                        .body(traits().measures(GIVES_RATE).code(formula(CashFlowFunctions::internalRate))),
                pure(
                                "MIRR",
                                NUMBER,
                                "The return of cash flows whose costs are financed and whose gains are reinvested.")
                        .parameter("values", NUMBERS)
                        .parameter("financeRate", NUMBER)
                        .parameter("reinvestRate", NUMBER)
                        .example("MIRR((-100; 40; 100); 5%; 10%)", "0.2")
                        .body(traits().measures(GIVES_RATE).code(formula(CashFlowFunctions::modifiedRate))),
                pure("XNPV", NUMBER, "The value on the first date of cash flows on calendar days, at a yearly rate.")
                        .parameter("rate", NUMBER)
                        .parameter("values", NUMBERS)
                        .parameter("dates", LIST)
                        .example("XNPV(10%; (-100; 220); " + TWO_DATES + ")", "100")
                        .body(call -> hasNull(call, 2) ? null : Reals.evaluate(call, reals -> datedValue(call, reals))),
                pure(
                                "XIRR",
                                NUMBER,
                                "The yearly rate at which cash flows on calendar days, in any order, are worth nothing.")
                        .parameter("values", NUMBERS)
                        .parameter("dates", LIST)
                        .optional("guess", NUMBER, Rates.USUAL_GUESS)
                        .example("XIRR((-100; 125); " + TWO_DATES + ")", "0.25")
                        .body(traits().measures(GIVES_RATE)
                                .code(call -> hasNull(call, 1)
                                        ? null
                                        : Reals.evaluate(call, reals -> datedRate(call, reals)))));
    }

    private static Real netPresentValue(Call call, Reals reals) {
        Real growth = reals.argument(0).plus(1);
        checked(call, 0, growth.signum() != 0, Message.of("finance.rate-of-total-loss"));
        List<Num> flows = atLeast(call, 1, 1, restNumbers(call));
        return presentValue(flows, growth, reals::of).over(growth);
    }

    private static Real internalRate(Call call, Reals reals) {
        List<Num> values = numbers(call, 0);
        call.reserve((long) BYTES_PER_FLOW * values.size());
        List<PowerSum.Term> flows = new ArrayList<>();
        for (Num value : values) {
            flows.add(new PowerSum.Term(reals.of(value), flows.size()));
        }
        Real guess = Rates.aboveTotalLoss(call, reals, 1);
        return Rates.internal(call, flows, 1, growth -> presentValue(flows, growth, PowerSum.Term::amount), guess);
    }

    private static Real modifiedRate(Call call, Reals reals) {
        List<Num> flows = numbers(call, 0);
        Real financing = Rates.aboveTotalLoss(call, reals, 1).plus(1);
        Real reinvesting = Rates.aboveTotalLoss(call, reals, 2).plus(1);
        Real costs = presentValue(flows, financing, flow -> reals.of(flow).times(flow.signum() < 0 ? -1 : 0));
        Real gains = presentValue(flows, reinvesting, flow -> reals.of(flow).times(flow.signum() > 0 ? 1 : 0));
        if (costs.isZero() || flows.size() < 2) {
            throw Complaints.invalid(call, 0, Message.of("finance.too-few-flows"));
        }
        Real perPeriod = reals.of(flows.size() - 1L).inverse();
        return gains.over(costs).power(perPeriod).times(reinvesting).minus(1);
    }

    private static Real datedValue(Call call, Reals reals) {
        Real growth = Rates.aboveTotalLoss(call, reals, 0).plus(1);
        DatedFlows flows = new DatedFlows(call, reals, 1);
        if (!flows.startsWithEarliest()) {
            // Unlike a rate, a value depends on the day that it is for.
            throw Complaints.invalid(call, 2, Message.of("finance.earliest-not-first"));
        }
        return flows.presentValue(growth);
    }

    private static Real datedRate(Call call, Reals reals) {
        DatedFlows flows = new DatedFlows(call, reals, 0);
        Real guess = Rates.aboveTotalLoss(call, reals, 2);
        return Rates.internal(call, flows.terms(), flows.unitsPerYear(), flows::presentValue, guess);
    }

    /** The worth at the time of the first flow, by Horner's rule. */
    private static <T> Real presentValue(List<T> flows, Real growth, Function<T, Real> amount) {
        Real factor = growth.inverse();
        Real sum = growth.reals().of(0);
        for (int i = flows.size() - 1; i >= 0; i--) {
            sum = sum.times(factor).plus(amount.apply(flows.get(i)));
        }
        return sum;
    }

    private static boolean hasNull(Call call, int index) {
        List<Value> items = call.asList(index);
        call.charge(4L * items.size());
        return items.stream().anyMatch(Value::isNull);
    }
}
