package org.abcalc.rules;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.abcalc.Calculator;
import org.abcalc.PercentSign;

/** The calculators that the properties run under. */
@SuppressWarnings("ImmutableEnumChecker") // A calculator is immutable.
enum Setting {
    DEFAULT(builder -> builder),
    BLANKS(builder -> builder.nullsAsBlanks(true)),
    NUMBERS_FROM_TEXT(builder -> builder.numbersFromText(true)),
    SPREADSHEET(builder -> builder.nullsAsBlanks(true).numbersFromText(true).percentSign(PercentSign.HUNDREDTH)),
    MISSING_AS_NULL(builder -> builder.missingAsNull(true)),
    PERCENT_PRODUCTS(builder -> builder.productsStayPercents(true)),
    PROGRAMMER(builder -> builder.assignWithEquals(true).percentSign(PercentSign.REMAINDER)),
    IMPLIED_AND_SHORT(builder -> builder.impliedProducts(true).precision(3)),
    GERMAN(builder -> builder.locale(Locale.GERMANY));

    private static final Calculator NEUTRAL =
            Calculator.builder().locale(Locale.ROOT).build();

    final Calculator calculator;

    Setting(UnaryOperator<Calculator.Builder> change) {
        calculator = change.apply(Calculator.builder()
                        .locale(Locale.US)
                        .zone(ZoneId.of("Europe/Berlin"))
                        .clock(Clock.fixed(Instant.parse("2024-03-10T12:00:00Z"), ZoneOffset.UTC))
                        .constant("limit", 2))
                .build();
    }

    /** Rewrites a text from neutral notation. Where there is no percent sign, it becomes a function. */
    String write(String neutral) {
        String text =
                this == PROGRAMMER ? neutral.replaceAll("([\\w.]+)%(?![\\w%\"!\\\\])", "ToPercent($1 / 100)") : neutral;
        return this == GERMAN ? NEUTRAL.translate(text, Locale.GERMANY) : text;
    }
}
