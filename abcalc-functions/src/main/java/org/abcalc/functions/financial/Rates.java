package org.abcalc.functions.financial;

import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Domains.checked;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.abcalc.Call;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.PowerSum;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.RootFinder;
import org.jspecify.annotations.Nullable;

/** Reads rates of interest, and solves for them. */
final class Rates {
    static final BigDecimal USUAL_GUESS = BigDecimal.valueOf(1, 1);

    private Rates() {}

    /** Returns an argument that is a rate at which something is left after a period. */
    static Real aboveTotalLoss(Call call, Reals reals, int index) {
        boolean above = Arithmetic.of(call).compare(number(call, index), Num.of(-1)) > 0;
        return reals.of(checked(call, index, above, Message.of("finance.rate-too-low")));
    }

    /**
     * Returns the rate at which cash flows are worth nothing.
     *
     * @param flows the cash flows in order of time; only their signs matter
     * @param worth their worth, at any one time, for a growth factor of 1 + rate
     * @param flowsIndex the argument to blame if there is no such rate
     * @param search finds a growth factor where there may be any number of them, or gives null
     */
    static Real solve(
            Call call, List<Real> flows, UnaryOperator<Real> worth, int flowsIndex, Supplier<@Nullable Real> search) {
        int changes = 0;
        int lastSign = 0;
        for (Real flow : flows) {
            int sign = flow.signum();
            changes += sign * lastSign < 0 ? 1 : 0;
            lastSign = sign == 0 ? lastSign : sign;
        }
        if (changes == 0) {
            throw Complaints.invalid(call, flowsIndex, Message.of("finance.one-way-flows"));
        }
        // By Descartes' rule, one change of sign means one root. At a low enough rate the last flow outweighs all.
        return changes == 1
                ? new RootFinder(flows.get(0).reals(), worth).onlyRoot(lastSign).minus(1)
                : found(call, flowsIndex, search.get());
    }

    /**
     * The same for a row of cash flows, whose every rate can be found.
     *
     * @param flows each amount with its time as the exponent
     * @param timesPerPeriod how many units of that time make the period of the rate
     */
    static Real internal(
            Call call, List<PowerSum.Term> flows, long timesPerPeriod, UnaryOperator<Real> worth, Real guess) {
        Reals reals = guess.reals();
        Real start = guess.plus(1);
        Supplier<@Nullable Real> thorough =
                () -> new PowerSum(reals, flows).powerOfRootNear(start, timesPerPeriod, worth);
        List<Real> amounts = flows.stream().map(PowerSum.Term::amount).toList();
        return solve(call, amounts, worth, 0, () -> new RootFinder(reals, worth).rootNear(start, thorough));
    }

    /** Returns the rate of the growth factor that a search has found, and blames an argument if it has found none. */
    static Real found(Call call, int flowsIndex, @Nullable Real growth) {
        if (growth == null) {
            throw Complaints.invalid(call, flowsIndex, Message.of("finance.no-rate-found"));
        }
        return growth.minus(1);
    }
}
