package org.abcalc.functions.financial;

import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.core.trait.Measure.GIVES_RATE;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.between;
import static org.abcalc.functions.support.Domains.checked;
import static org.abcalc.functions.support.Domains.notZero;
import static org.abcalc.functions.support.Domains.positive;
import static org.abcalc.functions.support.Domains.upTo;
import static org.abcalc.functions.support.Reals.formula;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.RootFinder;
import org.jspecify.annotations.Nullable;

/** Loans and savings plans. Money paid out is negative, and a type of 1 or true means payment in advance. */
final class AnnuityFunctions {
    private AnnuityFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                plan("Pmt", "The payment per period of a loan or savings plan.", "rate", "nper", "pv", "fv")
                        .example("Round(Pmt(6% / 12; 360; 200000); 2)", "-1199.1")
                        .body(formula(AnnuityFunctions::payment)),
                plan("IPmt", "The interest in one payment, counted from 1.", "rate", "per", "nper", "pv", "fv")
                        .example("IPmt(6% / 12; 1; 360; 200000)", "-1000")
                        .body(formula((call, reals) -> ofOnePayment(call, reals)
                                .interest(reals.argument(1), reals.argument(3), reals.argument(4)))),
                plan("PPmt", "The principal in one payment, counted from 1.", "rate", "per", "nper", "pv", "fv")
                        .example("PPmt(10%; 1; 2; 2100)", "-1000")
                        .body(formula((call, reals) -> ofOnePayment(call, reals)
                                .principal(
                                        reals.argument(1), reals.argument(1), reals.argument(3), reals.argument(4)))),
                plan("PV", "The present value of equal payments and a final amount.", "rate", "nper", "pmt", "fv")
                        .example("PV(10%; 2; -121)", "210")
                        .body(formula(AnnuityFunctions::presentValue)),
                plan("FV", "The future value of equal payments and a first amount.", "rate", "nper", "pmt", "pv")
                        .example("FV(5%; 2; 0; -100)", "110.25")
                        .body(formula((call, reals) ->
                                atAnyRate(call, reals, -1).futureValue(reals.argument(2), reals.argument(3)))),
                plan("NPer", "The number of periods of a loan or savings plan.", "rate", "pmt", "pv", "fv")
                        .example("NPer(10%; 0; -100; 121)", "2")
                        .body(formula(AnnuityFunctions::periods)),
                plan("Rate", "The rate per period of a loan or savings plan.", "nper", "pmt", "pv", "fv")
                        .optional("guess", NUMBER, Rates.USUAL_GUESS)
                        .example("Rate(2; -121; 210)", "0.1")
                        .body(traits().measures(GIVES_RATE).code(formula(AnnuityFunctions::rate))),
                cumulative("CumIPmt", "The interest in a run of a loan's payments, counted from 1.")
                        .example("CumIPmt(10%; 2; 2100; 1; 2; 0)", "-320")
                        .body(formula((call, reals) -> ofRun(call, reals)
                                .totalInterest(reals.argument(3), reals.argument(4), reals.argument(2)))),
                cumulative("CumPrinc", "The principal in a run of a loan's payments, counted from 1.")
                        .example("CumPrinc(10%; 2; 2100; 2; 2; 0)", "-1100")
                        .body(formula((call, reals) -> ofRun(call, reals)
                                .principal(reals.argument(3), reals.argument(4), reals.argument(2), reals.of(0)))));
    }

    /** Declares these numbers, of which the last is optional, and then the type. */
    private static FunctionDefinition.Builder plan(String name, String description, String... parameters) {
        FunctionDefinition.Builder builder = pure(name, NUMBER, description);
        for (int i = 0; i < parameters.length - 1; i++) {
            builder.parameter(parameters[i], NUMBER);
        }
        return builder.optional(parameters[parameters.length - 1], NUMBER, 0).optional("type", BOOLEAN, false);
    }

    private static FunctionDefinition.Builder cumulative(String name, String description) {
        return pure(name, NUMBER, description)
                .parameter("rate", NUMBER)
                .parameter("nper", NUMBER)
                .parameter("pv", NUMBER)
                .parameter("start", INTEGER)
                .parameter("end", INTEGER)
                .optional("type", INTEGER, 0);
    }

    private static Real payment(Call call, Reals reals) {
        return new Annuity(Rates.aboveTotalLoss(call, reals, 0), reals.of(notZero(call, 1)), call.asBoolean(4))
                .payment(reals.argument(2), reals.argument(3));
    }

    private static Real presentValue(Call call, Reals reals) {
        return atAnyRate(call, reals, 1).presentValue(reals.argument(2), reals.argument(3));
    }

    /** Rates of -100% and below pass as long as their power exists: nper of this sign would divide by zero. */
    private static Annuity atAnyRate(Call call, Reals reals, int dividingSign) {
        Num periods = number(call, 1);
        int side = Arithmetic.of(call).compare(number(call, 0), Num.of(-1));
        boolean hasPower = side < 0 ? periods.isWhole() : periods.signum() != dividingSign;
        Real rate = hasPower ? reals.argument(0) : Rates.aboveTotalLoss(call, reals, 0);
        return new Annuity(rate, reals.of(periods), call.asBoolean(4));
    }

    private static Annuity ofOnePayment(Call call, Reals reals) {
        Annuity annuity =
                new Annuity(Rates.aboveTotalLoss(call, reals, 0), reals.of(positive(call, 2)), call.asBoolean(5));
        // A term of 2.5 periods has a third payment.
        Real before = reals.argument(1).minus(1);
        checked(
                call,
                1,
                before.signum() >= 0 && annuity.periods().minus(before).signum() > 0,
                Domains.outOfRange(1, "nper"));
        return annuity;
    }

    private static Annuity ofRun(Call call, Reals reals) {
        Annuity annuity = new Annuity(reals.of(positive(call, 0)), reals.of(positive(call, 1)), call.asBoolean(5));
        positive(call, 2);
        between(call, 5, 0, 1);
        upTo(call, 4, 1, 1, "nper");
        upTo(call, 3, 1, 4, "end");
        return annuity;
    }

    private static Real periods(Call call, Reals reals) {
        Real rate = Rates.aboveTotalLoss(call, reals, 0);
        Real present = reals.argument(2);
        Real future = reals.argument(3);
        if (rate.isZero()) {
            return present.plus(future).over(reals.of(notZero(call, 1))).negate();
        }
        Real perpetuity = Annuity.perpetuity(reals.argument(1), rate, rate.plus(1), call.asBoolean(4));
        Real start = perpetuity.plus(present);
        Real end = perpetuity.minus(future);
        checked(call, 1, start.signum() * end.signum() > 0, Message.of("finance.value-never-reached"));
        return end.over(start).log(rate.plus(1));
    }

    private static Real rate(Call call, Reals reals) {
        Real periods = reals.of(positive(call, 0));
        Real payment = reals.argument(1);
        Real present = reals.argument(2);
        Real future = reals.argument(3);
        boolean inAdvance = call.asBoolean(4);
        Real guess = Rates.aboveTotalLoss(call, reals, 5);
        UnaryOperator<Real> worth =
                growth -> new Annuity(growth.minus(1), growth, periods, inAdvance).imbalance(payment, present, future);
        Supplier<@Nullable Real> search = () -> new RootFinder(reals, worth).rootNear(guess.plus(1));
        int beyondOne = periods.minus(1).signum();
        if (beyondOne < 0 && !payment.isZero()) {
            // Under one period there is no row of flows whose signs could be counted.
            return Rates.found(call, 1, search.get());
        }
        Real first = inAdvance ? present.plus(payment) : present;
        Real last = inAdvance ? future : future.plus(payment);
        return Rates.solve(call, List.of(first, payment.times(beyondOne), last), worth, 1, search);
    }
}
