package org.abcalc.functions.financial;

import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Domains.checked;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.abcalc.Call;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Real;
import org.abcalc.functions.support.Reals;
import org.abcalc.functions.support.RootFinder;

/** Reads rates of interest, and solves for them. */
final class Rates {
    static final BigDecimal USUAL_GUESS = BigDecimal.valueOf(1, 1);

    private Rates() {}

    /** Returns an argument that is a rate at which something is left after a period. */
    static Real aboveTotalLoss(Call call, Reals reals, int index) {
        boolean above = Arithmetic.of(call).compare(number(call, index), Num.of(-1)) > 0;
        return reals.of(checked(call, index, above, "must be above -100%"));
    }

    /**
     * Returns the rate at which cash flows are worth nothing.
     *
     * @param flows the cash flows in order of time; only their signs matter
     * @param worth their worth, at any one time, for a growth factor of 1 + rate
     * @param flowsIndex the argument to blame if there is no such rate
     */
    static Real solve(Call call, List<Real> flows, UnaryOperator<Real> worth, int flowsIndex, Real guess) {
        int changes = 0;
        int lastSign = 0;
        for (Real flow : flows) {
            int sign = flow.signum();
            changes += sign * lastSign < 0 ? 1 : 0;
            lastSign = sign == 0 ? lastSign : sign;
        }
        if (changes == 0) {
            throw call.invalid(
                    flowsIndex, "leaves no rate to find: money must flow both out (negative) and in (positive)");
        }
        // By Descartes' rule, one change of sign means one root. At a low enough rate the last flow outweighs all.
        return changes == 1
                ? new RootFinder(guess.reals(), worth).onlyRoot(lastSign).minus(1)
                : search(call, worth, flowsIndex, guess);
    }

    /** The same where there may be any number of such rates: returns the one that is met first from the guess. */
    static Real search(Call call, UnaryOperator<Real> worth, int flowsIndex, Real guess) {
        Real growth = new RootFinder(guess.reals(), worth).rootNear(guess.plus(1));
        if (growth == null) {
            throw call.invalid(flowsIndex, "has no rate that could be found. Check the signs, or try another guess");
        }
        return growth.minus(1);
    }
}
