package org.abcalc.functions.arithmetic;

import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.core.trait.Measure.ROUNDS_TO_NUMBER;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.clampedInt;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.pure;

import java.math.BigDecimal;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Domains;
import org.abcalc.functions.support.Rounding;

/** Rounding to significant digits. */
final class SignificantDigitFunctions {
    private SignificantDigitFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(pure("RoundSignificant", NUMBER, "Rounds to significant digits, with halves as for `Round`.")
                .parameter("x", NUMBER)
                .parameter("digits", INTEGER)
                .example("RoundSignificant(0.012345; 3)", "0.0123")
                .body(traits().measures(ROUNDS_TO_NUMBER).code(SignificantDigitFunctions::round)));
    }

    private static Num round(Call call) {
        Domains.positive(call, 1);
        Num x = number(call, 0);
        call.chargeFor(x);
        // A fraction has short terms, so at this length it cannot round up to the next power of ten.
        BigDecimal decimal = x.isDecimal() ? x.decimal() : x.toDecimal(Arithmetic.EXACT_DIGITS);
        long places = (long) clampedInt(call, 1) - decimal.precision() + decimal.scale();
        return Rounding.toPlaces(
                x, (int) Math.min(places, Integer.MAX_VALUE), call.settings().rounding(), Arithmetic.of(call));
    }
}
