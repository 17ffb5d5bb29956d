package org.abcalc.functions.spreadsheet;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.spreadsheet.Cells.unlessNull;
import static org.abcalc.functions.support.Declarations.impure;
import static org.abcalc.functions.support.Declarations.pure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Rounding;

/** Rounding to whole numbers, and random numbers. */
final class CellNumberFunctions {
    private static final int RANDOM_PLACES = 15;
    private static final int STEPS_PER_DRAW = 15;

    private CellNumberFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Int", INTEGER, "Rounds down to a whole number.")
                        .parameter("x", ANY)
                        .example("Int(-2.5)", "-3")
                        .body(unlessNull(call -> rounded(call, 0, RoundingMode.FLOOR))),
                pure("Even", INTEGER, "Rounds away from zero to an even number.")
                        .parameter("x", ANY)
                        .example("Even(2.1)", "4")
                        .body(unlessNull(call -> withParity(call, false))),
                pure("Odd", INTEGER, "Rounds away from zero to an odd number.")
                        .parameter("x", ANY)
                        .example("Odd(-1.5)", "-3")
                        .body(unlessNull(call -> withParity(call, true))),
                toMultiple(
                                "Ceiling.Math/Ceiling.Precise/ISO.Ceiling",
                                "Rounds up to a multiple, whatever its sign; with a mode, away from zero.")
                        .example("Ceiling.Math(-5.5; 2)", "-4")
                        .body(unlessNull(
                                call -> multiple(call, Cells.flag(call, 2) ? RoundingMode.UP : RoundingMode.CEILING))),
                toMultiple(
                                "Floor.Math/Floor.Precise",
                                "Rounds down to a multiple, whatever its sign; with a mode, toward zero.")
                        .example("Floor.Math(-5.5; 2)", "-6")
                        .body(unlessNull(
                                call -> multiple(call, Cells.flag(call, 2) ? RoundingMode.DOWN : RoundingMode.FLOOR))),
                impure("Rand", NUMBER, "A random number of 15 decimal places, at least 0 and below 1.")
                        .example("Rand() < 1", "true")
                        .body(CellNumberFunctions::randomFraction),
                impure("RandBetween", INTEGER, "A random whole number from low to high, which may have fractions.")
                        .parameter("low", ANY)
                        .parameter("high", ANY)
                        .example("RandBetween(0.5; 1.5)", "1")
                        .body(unlessNull(CellNumberFunctions::randomBetween)));
    }

    private static Num rounded(Call call, int index, RoundingMode mode) {
        return Rounding.directedToPlaces(Cells.number(call, index), 0, mode, Arithmetic.of(call));
    }

    private static FunctionDefinition.Builder toMultiple(String names, String description) {
        return pure(names, NUMBER, description)
                .parameter("x", ANY)
                .optional("multiple", ANY, 1)
                .optional("mode", ANY, 0);
    }

    private static Num multiple(Call call, RoundingMode mode) {
        Arithmetic m = Arithmetic.of(call);
        Num x = Cells.number(call, 0);
        Num step = Cells.number(call, 1).abs();
        return step.signum() == 0 ? step : m.multiply(Rounding.directedToPlaces(m.divide(x, step), 0, mode, m), step);
    }

    private static Num withParity(Call call, boolean odd) {
        Arithmetic m = Arithmetic.of(call);
        Num whole = rounded(call, 0, RoundingMode.UP);
        boolean isOdd = m.remainder(whole, Num.of(2)).signum() != 0;
        return isOdd == odd ? whole : m.add(whole, Num.of(whole.signum() < 0 ? -1 : 1));
    }

    private static Num randomFraction(Call call) {
        call.charge(STEPS_PER_DRAW);
        long drawn = call.settings().random().nextLong(Digits.tenTo(RANDOM_PLACES));
        return Num.of(BigDecimal.valueOf(drawn, RANDOM_PLACES));
    }

    private static Num randomBetween(Call call) {
        Arithmetic m = Arithmetic.of(call);
        Num low = rounded(call, 0, RoundingMode.CEILING);
        Num width = m.subtract(rounded(call, 1, RoundingMode.FLOOR), low);
        if (width.signum() < 0) {
            throw Complaints.invalid(call, 1, Message.of("random.empty-range"));
        }
        if (m.compare(width, Num.of(Long.MAX_VALUE)) >= 0) {
            throw Complaints.invalid(call, 1, Message.of("random.range-too-wide"));
        }
        call.charge(STEPS_PER_DRAW);
        return m.add(low, Num.of(call.settings().random().nextLong(width.asLong() + 1)));
    }
}
