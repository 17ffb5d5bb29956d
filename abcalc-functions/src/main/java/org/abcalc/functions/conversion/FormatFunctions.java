package org.abcalc.functions.conversion;

import static org.abcalc.ValueType.DATE;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.NUMBER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Arguments.clampedInt;
import static org.abcalc.functions.support.Arguments.number;
import static org.abcalc.functions.support.Declarations.pure;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.limit.Costs;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.trait.Trial;
import org.abcalc.functions.support.Allocations;

/** Numbers and dates as a locale writes them for people. */
final class FormatFunctions {
    private static final int STEPS_PER_DIGIT = 8;

    private FormatFunctions() {}

    // Lambdas, since a method reference would load its class, and ICU with it, for the mere list.
    static List<FunctionDefinition> all() {
        return List.of(
                pure("FormatNumber", STRING, "A number with group separators; with exactly so many places, if given.")
                        .parameter("x", NUMBER)
                        .optional("places", INTEGER)
                        .optional("locale", STRING)
                        .example("FormatNumber(1234.5; 2; \"de-DE\")", "\"1.234,50\"")
                        .body(traits().tried(Trial.with(Map.of(0, 1, 1, 0))).code(FormatFunctions::formatNumber)),
                pure(
                                "FormatCurrency",
                                STRING,
                                "An amount of the calculator's currency, or of the one with an ISO 4217 code.")
                        .parameter("x", NUMBER)
                        .optional("code", STRING)
                        .optional("locale", STRING)
                        .example("FormatCurrency(1234.5; \"EUR\")", "\"€1,234.50\"")
                        .body(traits().tried(Trial.with(Map.of(0, 1, 1, "EUR", 2, "en-US")))
                                .code(call -> MoneyFormat.format(call))),
                pure(
                                "FormatDate",
                                STRING,
                                "A date's day in the style short, medium, long or full; or a date by an ICU pattern.")
                        .parameter("date", DATE)
                        .optional("pattern", STRING, "medium")
                        .optional("locale", STRING)
                        .example("FormatDate(#2024-03-10#; \"long\"; \"fr\")", "\"10 mars 2024\"")
                        .example(
                                "FormatDate(#2024-03-10 15:30#; \"EEE d MMM yyyy, HH:mm\")",
                                "\"Sun 10 Mar 2024, 15:30\"")
                        .body(traits().tried(Trial.with(Map.of(0, LocalDate.EPOCH, 1, "short", 2, "en-US"))
                                        .correcting(FormatFunctions::inOtherLetters))
                                .code(call -> DateFormats.format(call))),
                pure("SpellOut", STRING, "A whole number of up to 18 digits in words.")
                        .parameter("n", INTEGER)
                        .optional("locale", STRING)
                        .example("SpellOut(42)", "\"forty-two\"")
                        .body(traits().tried(Trial.with(Map.of(0, 1))).code(call -> NumberWords.spell(call))));
    }

    private static String formatNumber(Call call) {
        Notation notation = LocaleArgument.NUMBERS.notation(call, 2);
        Arithmetic m = Arithmetic.of(call);
        int places = call.has(1) ? clampedInt(call, 1) : 0;
        m.checkDigits(Math.max(places, 0));
        Num x = call.has(1) ? m.round(number(call, 0), places, call.settings().rounding()) : number(call, 0);
        call.charge(Costs.conversion(x.plainBits()));
        String plain = x.toString();
        if (places > 0) {
            String pointed = plain.indexOf('.') < 0 ? plain + '.' : plain;
            plain = pointed + "0".repeat(places - (pointed.length() - 1 - pointed.indexOf('.')));
        }
        call.charge((long) STEPS_PER_DIGIT * plain.length());
        Allocations.text(call, 2L * plain.length());
        return notation.formatNumber(plain, true);
    }

    /** Returns a date pattern with the letters that people often write in the wrong case put right, in several ways. */
    private static List<String> inOtherLetters(String pattern) {
        if (pattern.contains("'")) {
            return List.of();
        }
        String date = ForeignDateLetters.corrected(pattern)
                .replace("YY", "yy")
                .replace("DD", "dd")
                .replace(":SS", ":ss")
                .replace(":MM", ":mm");
        return List.of(date, date.replaceAll("(?<![:m])mm(?![:m])", "MM"));
    }
}
