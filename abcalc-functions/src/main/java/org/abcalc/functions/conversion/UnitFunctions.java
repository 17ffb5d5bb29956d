package org.abcalc.functions.conversion;

import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.number.real.Constants;
import org.abcalc.core.trait.Trial;
import org.abcalc.functions.support.Arguments;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Converts between units. */
final class UnitFunctions {
    private static final int GUARD_DIGITS = 25;
    private static final int STEPS_PER_UNIT = 120;
    private static final int STEPS_PER_CHAR = 12;
    private static final int STEPS_PER_REFUSAL = 5000;

    /** The French symbols for bytes, of which "Mo" is no month in the wrong case. */
    private static final Pattern OCTETS = Pattern.compile("(k|[KMGTP]i?)o(/s|)");

    private UnitFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure("Convert", NUMBER, "An amount of one unit in another; a unit is a name, a symbol or a constant.")
                        .parameter("x", NUMBER)
                        .parameter("from", STRING)
                        .parameter("to", STRING)
                        .example("Convert(1; unit_mile; \"km\")", "1.609344")
                        .body(traits().tried(trial()).code(UnitFunctions::convert)));
    }

    /** With samples of two dimensions, a unit is not reported just because it does not suit one of them. */
    private static Trial trial() {
        return new Trial(
                List.of(Map.of(0, 1, 1, "m", 2, "m"), Map.of(0, 1, 1, "s", 2, "s")),
                UnitFunctions::meant,
                text -> text.equals("Calorie") || text.equals("Calories")
                        ? new Trial.Doubt(Message.of("warning.capital-calorie"), "kcal")
                        : null);
    }

    private static Num convert(Call call) {
        Unit from = unit(call, 1);
        Unit to = unit(call, 2);
        boolean reciprocal = from.isReciprocalOf(to);
        if (!reciprocal && !from.dimension().equals(to.dimension())) {
            throw Complaints.invalid(
                    call,
                    2,
                    Message.of("unit.other-dimension")
                            .with("expected", Dimensions.name(from.dimension()))
                            .with("from", Values.shortened(call.asString(1)))
                            .with("to", Values.shortened(call.asString(2)))
                            .with("actual", Dimensions.name(to.dimension())));
        }
        Arithmetic m = Arithmetic.of(call);
        Num x = Arguments.number(call, 0);
        if (reciprocal && x.signum() == 0) {
            throw Complaints.invalid(call, 0, Message.of("unit.reciprocal-of-zero"));
        }
        Unit ratio = from.times(reciprocal ? to : to.inverse());
        call.charge(Costs.division(x.plainBits()));

        // All in one fraction, so that there is at most one rounding.
        BigDecimal divisor = x.isDecimal() ? BigDecimal.ONE : new BigDecimal(x.denominator());
        BigDecimal amount = x.isDecimal() ? x.decimal() : new BigDecimal(x.numerator());
        BigDecimal bottom = divisor.multiply(ratio.bottom());
        BigDecimal top = shifted(
                shifted(amount, from.offset(), divisor).multiply(ratio.top()),
                to.offset().negate(),
                bottom);
        boolean hasPi = ratio.piPower() != 0 && top.signum() != 0;
        if (hasPi) {
            int digits = m.precision() + GUARD_DIGITS;
            call.charge(20 * Costs.division(Costs.bitsOf(digits)));
            BigDecimal pi = Constants.pi(digits).decimal().pow(Math.abs(ratio.piPower()));
            top = ratio.piPower() > 0 ? top.multiply(pi) : top;
            bottom = ratio.piPower() < 0 ? bottom.multiply(pi) : bottom;
        }
        Num scaled = x.isExact() && !hasPi ? Num.of(top) : Num.rounded(top);
        return reciprocal ? m.divide(Num.of(bottom), scaled) : m.divide(scaled, Num.of(bottom));
    }

    private static BigDecimal shifted(BigDecimal top, BigDecimal offset, BigDecimal bottom) {
        return offset.signum() == 0 ? top : top.add(offset.multiply(bottom));
    }

    private static Unit unit(Call call, int index) {
        String text = call.asString(index);
        call.charge(STEPS_PER_UNIT + (long) STEPS_PER_CHAR * text.length());
        Unit unit = UnitTable.find(text);
        if (unit == null) {
            call.charge(STEPS_PER_REFUSAL);
            throw Complaints.invalid(call, index, notAUnit(text).with("text", Values.shortened(text)));
        }
        return unit;
    }

    /** Returns the symbol that a text must have been meant as, if there is just one. */
    private static List<String> meant(String text) {
        String bytes = asBytes(text);
        List<String> symbols = bytes == null ? UnitTable.symbolsLike(text) : List.of(bytes);
        return symbols.size() == 1 ? symbols : List.of();
    }

    private static @Nullable String asBytes(String text) {
        Matcher octets = OCTETS.matcher(text.strip());
        return octets.matches() ? (octets.group(1).equals("K") ? "k" : octets.group(1)) + "B" + octets.group(2) : null;
    }

    private static Message notAUnit(String text) {
        String bytes = asBytes(text);
        if (bytes != null) {
            return Message.of("unit.octets").with("symbol", Values.quoted(bytes));
        }
        Object symbols = null;
        for (String symbol : UnitTable.symbolsLike(text)) {
            symbols = symbols == null
                    ? Values.quoted(symbol)
                    : Message.of("unit.either").with("first", symbols).with("second", Values.quoted(symbol));
        }
        return symbols == null
                ? Message.of("unit.unknown")
                : Message.of("unit.wrong-case").with("symbols", symbols);
    }
}
