package org.abcalc.functions.general;

import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.functions.support.Arguments.whole;
import static org.abcalc.functions.support.Declarations.impure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.number.Digits;
import org.abcalc.core.number.Num;

/** Random numbers, from the source in the settings. */
final class RandomFunctions {
    private static final int PLACES = 15;
    private static final int STEPS_PER_DRAW = 15;

    private RandomFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                impure("Random", NUMBER, "A random number of 15 decimal places, at least 0 and below 1.")
                        .example("Random() < 1", "true")
                        .body(RandomFunctions::fraction),
                impure("RandomInt", INTEGER, "A random whole number from low to high, both included.")
                        .parameter("low", INTEGER)
                        .parameter("high", INTEGER)
                        .example("RandomInt(1; 6) in Range(1; 6)", "true")
                        .body(RandomFunctions::between));
    }

    private static Num fraction(Call call) {
        call.charge(STEPS_PER_DRAW);
        return Num.of(BigDecimal.valueOf(call.settings().random().nextLong(Digits.tenTo(PLACES)), PLACES));
    }

    private static Num between(Call call) {
        BigInteger low = whole(call, 0);
        BigInteger choices = whole(call, 1).subtract(low).add(BigInteger.ONE);
        if (choices.signum() <= 0) {
            throw Complaints.invalid(call, 1, Message.of("argument.below-low"));
        }
        call.charge(STEPS_PER_DRAW + low.bitLength() / Long.SIZE);
        return Num.of(low.add(below(call, choices)));
    }

    private static BigInteger below(Call call, BigInteger bound) {
        RandomGenerator random = call.settings().random();
        if (bound.bitLength() < Long.SIZE) {
            return BigInteger.valueOf(random.nextLong(bound.longValue()));
        }
        byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + 1];
        BigInteger drawn;
        do {
            call.charge(STEPS_PER_DRAW + 2L * bytes.length);
            random.nextBytes(bytes);
            drawn = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - bound.bitLength());
        } while (drawn.compareTo(bound) >= 0);
        return drawn;
    }
}
