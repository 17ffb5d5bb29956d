package org.abcalc.functions.conversion;

import static org.abcalc.ValueType.ANY;
import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.DATE;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.PERCENT;
import static org.abcalc.ValueType.PERIOD;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.functions.support.Arguments.blaming;
import static org.abcalc.functions.support.Declarations.impure;
import static org.abcalc.functions.support.Declarations.pure;

import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.function.Supplier;
import org.abcalc.CalculatorException;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Value;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.value.NumericText;
import org.abcalc.core.value.Percent;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Dates;
import org.abcalc.functions.support.Spaces;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** From one kind of value to another, and above all from text, which is read as a literal and never as a formula. */
final class KindConversions {
    private static final int STEPS_PER_DATE = 1500;
    private static final int STEPS_PER_DATE_CHAR = 150;
    private static final int STEPS_PER_REFUSAL = 20_000;
    private static final int SERIAL_DIGITS = 5;
    // The notation refuses a longer date before it does any work on it.
    private static final int LONGEST_DATE = 400;

    private KindConversions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                pure(
                                "ToText/ToString",
                                STRING,
                                "The value as text, as `+` joins it: in the calculator's notation, ungrouped.")
                        .parameter("x", ANY)
                        .example("ToText(1234.5)", "\"1234.5\"")
                        .body(unlessNull("", call -> call.toText(call.value(0)))),
                reading(pure(
                                "ToNumber",
                                NUMBER,
                                "The number in a text, a percent's fraction, or 1 or 0 for a boolean."))
                        .example("ToNumber(\"1.234,5 €\"; \"de-DE\")", "1234.5")
                        .example("ToNumber(\"(1,234.50)\")", "-1234.5")
                        .body(unlessNull(0, KindConversions::toNumber)),
                reading(pure(
                                "ToPercent",
                                PERCENT,
                                "The percent in a text, or the one that a number is the fraction of."))
                        .example("ToPercent(0.05)", "5%")
                        .body(unlessNull(
                                Percent.ZERO, call -> Percent.ofFraction(toNumber(call), Arithmetic.of(call)))),
                pure("ToBoolean", BOOLEAN, "The boolean of a whole number, or of the text true, false, 1 or 0.")
                        .parameter("x", ANY)
                        .example("ToBoolean(\"TRUE\")", "true")
                        .body(unlessNull(false, KindConversions::toBoolean)),
                // Not pure: the text may be "today".
                reading(impure(
                                "ToDate",
                                DATE,
                                "The date in a text, written as between two `#`, or of a serial number."))
                        .example("ToDate(\"1/2/2024\"; \"en-GB\")", "#2024-02-01#")
                        .example("ToDate(45361)", "#2024-03-10#")
                        .body(unlessNull(KindConversions::toDate)),
                reading(pure("ToPeriod", PERIOD, "The period in a text, written as between two `#`."))
                        .example("ToPeriod(\"90 min\")", "#1 hour 30 minutes#")
                        .body(unlessNull(KindConversions::toPeriod)));
    }

    private static FunctionDefinition.Builder reading(FunctionDefinition.Builder function) {
        return function.parameter("text", ANY).optional("locale", STRING);
    }

    private static FunctionDefinition.Body unlessNull(FunctionDefinition.Body body) {
        return call -> call.value(0).isNull() ? null : body.apply(call);
    }

    private static FunctionDefinition.Body unlessNull(Object ofBlank, FunctionDefinition.Body body) {
        FunctionDefinition.Body strict = unlessNull(body);
        return call -> Values.isBlank(call, call.value(0)) ? ofBlank : strict.apply(call);
    }

    private static String text(Call call, Message expected) {
        Value x = call.value(0);
        if (!Values.isText(x)) {
            throw Complaints.wrongType(call, 0, expected, x);
        }
        Allocations.text(call, x.size());
        return Spaces.trim(Values.text(call, x));
    }

    private static boolean toBoolean(Call call) {
        Value x = call.value(0);
        if (x.kind() == Value.Kind.BOOLEAN) {
            return x.asBoolean();
        }
        if (Values.isNumeric(x)) {
            Num number = Values.fraction(call, x);
            if (!Arithmetic.of(call).isWhole(number)) {
                throw Complaints.invalid(call, 0, Message.of("conversion.fraction-as-boolean"));
            }
            return number.signum() != 0;
        }
        String text = text(call, Message.of("argument.not-text-whole-or-boolean"));
        boolean yes = text.equalsIgnoreCase("true") || text.equals("1");
        if (!yes && !text.equalsIgnoreCase("false") && !text.equals("0")) {
            throw Complaints.invalid(
                    call, 0, Message.of("conversion.not-boolean-text").with("text", Values.shortened(text)));
        }
        return yes;
    }

    private static Num toNumber(Call call) {
        Notation notation = LocaleArgument.NUMBERS.notation(call, 1);
        Value x = call.value(0);
        if (Values.isNumeric(x)) {
            return Values.fraction(call, x);
        }
        if (x.kind() == Value.Kind.BOOLEAN) {
            return Num.of(x.asBoolean() ? 1 : 0);
        }
        String text = text(call, Message.of("argument.not-text-number-or-boolean"));
        int base = NumeralFunctions.baseOfLiteral(notation, text);
        if (base != 0) {
            return NumeralFunctions.read(call, text, base);
        }
        return read(call, () -> NumericText.number(text, notation, Arithmetic.of(call)));
    }

    private static Object toDate(Call call) {
        Notation notation = LocaleArgument.DATES.notation(call, 1);
        if (call.value(0).kind() == Value.Kind.DATE) {
            return call.value(0);
        }
        Num serial = serial(call, notation);
        if (serial != null) {
            return Dates.ofSerial(call, 0, serial);
        }
        TemporalLiteral literal = temporal(call, notation, Message.of("argument.not-text-or-date"));
        if (literal instanceof TemporalLiteral.Local local) {
            return local.value();
        }
        if (literal instanceof TemporalLiteral.Zoned zoned) {
            return zoned.value();
        }
        if (literal instanceof TemporalLiteral.FromToday day) {
            return Dates.today(call).plusDays(day.days());
        }
        if (literal instanceof TemporalLiteral.FromNow moment) {
            return blaming(call, 0, () -> call.add(Dates.now(call), period(call, moment.months(), moment.duration())));
        }
        throw Complaints.invalid(call, 0, Message.of("conversion.period-for-date"));
    }

    /** Text counts only under numbersFromText, and only with five digits: more of them may spell a date. */
    private static @Nullable Num serial(Call call, Notation notation) {
        Value x = call.value(0);
        if (!Values.isText(x) || !call.settings().numbersFromText()) {
            return x instanceof Num number ? number : null;
        }
        String text = Values.text(call, x);
        boolean hasFiveDigits = text.codePoints().takeWhile(Character::isDigit).count() == SERIAL_DIGITS;
        return hasFiveDigits ? NumericText.numberOrNull(text, notation, Arithmetic.of(call)) : null;
    }

    private static Value toPeriod(Call call) {
        Notation notation = LocaleArgument.DATES.notation(call, 1);
        if (call.value(0).kind() == Value.Kind.PERIOD) {
            return call.value(0);
        }
        if (temporal(call, notation, Message.of("argument.not-text-or-period")) instanceof TemporalLiteral.Span span) {
            return blaming(call, 0, () -> period(call, span.months(), span.duration()));
        }
        throw Complaints.invalid(call, 0, Message.of("conversion.date-for-period"));
    }

    private static Value period(Call call, long months, Duration duration) {
        return call.add(Period.ofMonths(Math.toIntExact(months)), duration);
    }

    private static TemporalLiteral temporal(Call call, Notation notation, Message expected) {
        String text = text(call, expected);
        boolean marked = text.length() > 1 && text.startsWith("#") && text.endsWith("#");
        call.charge(STEPS_PER_DATE + (long) STEPS_PER_DATE_CHAR * Math.min(text.length(), LONGEST_DATE));
        return read(call, () -> notation.readTemporal(marked ? text.substring(1, text.length() - 1) : text));
    }

    /** A mistake in the text is one of a value: the formula's own syntax is fine. */
    private static <T> T read(Call call, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (CalculatorException e) {
            if (e.kind() != CalculatorException.Kind.SYNTAX) {
                throw e;
            }
            call.charge(STEPS_PER_REFUSAL);
            throw Complaints.invalid(call, 0, Message.of("argument.unreadable").then(Failure.messageOf(e)));
        }
    }
}
