package org.abcalc.functions.financial;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.LIST;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.NUMBERS;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.clampedInt;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Arguments.numbers;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.support.Domains.checked;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.abcalc.Budget;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.functions.support.Fraction;
import org.abcalc.functions.support.Rounding;
import org.abcalc.functions.support.WholeNumbers;

/** Splits money without losing a cent. */
final class AllocationFunctions {
    private static final int BYTES_PER_PART = 200;

    private AllocationFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(pure(
                        "Allocate",
                        LIST,
                        "The amount split by weights into parts that add up exactly: what rounding leaves over goes to"
                                + " the largest remainders, then to the leftmost.")
                .parameter("amount", NUMBER)
                .parameter("weights", NUMBERS)
                .optional("places", INTEGER, 2)
                .example("Allocate(100; (1; 1; 1))", "(33.34; 33.33; 33.33)")
                .body(traits().keepsBlanks().code(AllocationFunctions::allocate)));
    }

    private static List<Num> allocate(Call call) {
        Arithmetic m = Arithmetic.of(call);
        int places = clampedInt(call, 2);
        m.checkDigits(places);
        Num amount = number(call, 0);
        Num rounded = Rounding.toPlaces(amount, places, RoundingMode.DOWN, m);
        checked(call, 0, m.compare(rounded, amount) == 0, Message.of("finance.too-many-places"));
        call.charge(Costs.division(rounded.plainBits() + Costs.bitsOf(places)));
        BigInteger units = rounded.decimal().abs().scaleByPowerOfTen(places).toBigInteger();

        List<Num> parts = new ArrayList<>();
        for (BigInteger part : split(units, wholeWeights(call), call)) {
            BigDecimal share = new BigDecimal(amount.signum() < 0 ? part.negate() : part, places);
            parts.add(rounded.isExact() ? m.exact(share) : m.approximate(share));
        }
        return parts;
    }

    /** Returns the weights times their common denominator. */
    private static List<BigInteger> wholeWeights(Call call) {
        List<Num> weights = numbers(call, 1);
        if (weights.stream().anyMatch(weight -> weight.signum() < 0)
                || weights.stream().allMatch(weight -> weight.signum() == 0)) {
            throw Complaints.invalid(call, 1, Message.of("finance.bad-weights"));
        }
        BigInteger common = ONE;
        for (Num weight : weights) {
            BigInteger bottom = Fraction.of(weight, call).bottom();
            BigInteger missing = WholeNumbers.divide(bottom, WholeNumbers.gcd(common, bottom, call), call)[0];
            common = WholeNumbers.multiply(common, missing, call);
        }
        List<BigInteger> wholes = new ArrayList<>();
        for (Num weight : weights) {
            Fraction fraction = Fraction.of(weight, call);
            call.reserve((common.bitLength() + (long) fraction.size()) / Byte.SIZE);
            BigInteger factor = WholeNumbers.divide(common, fraction.bottom(), call)[0];
            wholes.add(WholeNumbers.multiply(fraction.top(), factor, call));
        }
        return wholes;
    }

    private static BigInteger[] split(BigInteger units, List<BigInteger> weights, Budget budget) {
        BigInteger total = ZERO;
        for (BigInteger weight : weights) {
            budget.charge(Costs.linear(total.bitLength()));
            total = total.add(weight);
        }
        int count = weights.size();
        budget.reserve(count * (BYTES_PER_PART + (units.bitLength() + (long) total.bitLength()) / Byte.SIZE));
        BigInteger[] parts = new BigInteger[count];
        BigInteger[] remainders = new BigInteger[count];
        Integer[] order = new Integer[count];
        BigInteger left = units;
        for (int i = 0; i < count; i++) {
            BigInteger[] share =
                    WholeNumbers.divide(WholeNumbers.multiply(units, weights.get(i), budget), total, budget);
            parts[i] = share[0];
            remainders[i] = share[1];
            order[i] = i;
            left = left.subtract(share[0]);
        }
        long comparison = Costs.linear(total.bitLength());
        Arrays.sort(order, (a, b) -> {
            budget.charge(comparison);
            return remainders[b].compareTo(remainders[a]);
        });
        for (int i = 0; i < left.intValue(); i++) {
            parts[order[i]] = parts[order[i]].add(ONE);
        }
        return parts;
    }
}
