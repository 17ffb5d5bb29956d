package org.abcalc;

import java.io.Serializable;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A calculator's settings, as {@link Calculator.Builder} describes them. Immutable. */
public final class Settings implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Locale locale;
    private final Locale language;
    private final @Nullable Locale messages;
    private final @Nullable Map<String, String> messageTexts;
    private final @Nullable Character decimalSeparator;
    private final @Nullable Character secondDecimalSeparator;
    private final @Nullable Character groupSeparator;
    private final @Nullable Currency currency;
    private final @Nullable ZoneId zone;
    private final String systemZone;
    private final @Nullable Clock clock;
    private final @Nullable RandomGenerator random;
    private final int precision;
    private final RoundingMode rounding;
    private final AngleUnit angles;
    private final boolean assignWithEquals;
    private final boolean productsStayPercents;
    private final boolean nullsAsBlanks;
    private final boolean missingAsNull;
    private final boolean numbersFromText;

    /** Kept as the opposite of its setting, since a stream that lacks the field gives false. */
    private final boolean ungroupedFormulas;

    /** Null in a stream from before the setting existed. */
    private final @Nullable PercentSign percentSign;

    private final boolean impliedProducts;

    /** Null if there are none, as in a stream from before the setting existed. */
    private final @Nullable List<Construct> withoutSyntax;

    private final int maxTextLength;
    private final int maxNesting;
    private final int maxCallDepth;
    private final int maxDigits;
    private final long maxSteps;
    private final long maxMemory;
    private final @Nullable Duration timeout;

    Settings(Calculator.Builder builder) {
        locale = builder.locale == null ? Locale.getDefault(Locale.Category.FORMAT) : builder.locale;
        language = builder.language == null ? locale : builder.language;
        messages = builder.messages;
        messageTexts = builder.messageTexts;
        decimalSeparator = builder.decimalSeparator;
        secondDecimalSeparator = builder.secondDecimalSeparator;
        groupSeparator = builder.groupSeparator;
        currency = builder.currency;
        zone = builder.zone;
        // Only the name: the rules of a zone are slow to load, and most formulas need none.
        systemZone = zone == null ? TimeZone.getDefault().getID() : "";
        clock = builder.clock;
        random = builder.random;
        precision = builder.precision;
        rounding = builder.rounding;
        angles = builder.angles;
        assignWithEquals = builder.assignWithEquals;
        productsStayPercents = builder.productsStayPercents;
        nullsAsBlanks = builder.nullsAsBlanks;
        missingAsNull = builder.missingAsNull;
        numbersFromText = builder.numbersFromText;
        ungroupedFormulas = !builder.groupsInFormulas;
        percentSign = builder.percentSign;
        impliedProducts = builder.impliedProducts;
        withoutSyntax = builder.withoutSyntax.isEmpty() ? null : new ArrayList<>(builder.withoutSyntax);
        maxTextLength = builder.maxTextLength;
        maxNesting = builder.maxNesting;
        maxCallDepth = builder.maxCallDepth;
        maxDigits = builder.maxDigits;
        maxSteps = builder.maxSteps;
        maxMemory = builder.maxMemory;
        timeout = builder.timeout;
    }

    /** Returns the locale whose notation formulas are written in. */
    public Locale locale() {
        return locale;
    }

    /** Returns the language whose words work in dates and periods, beside English. */
    public Locale language() {
        return language;
    }

    /** Returns the language of messages, if one was set. */
    public Optional<Locale> messages() {
        return Optional.ofNullable(messages);
    }

    /** Returns the host's own texts for messages, by code. */
    public Map<String, String> messageTexts() {
        return messageTexts == null ? Map.of() : messageTexts;
    }

    /** Returns the decimal separator, if the locale's was overridden. */
    public Optional<Character> decimalSeparator() {
        return Optional.ofNullable(decimalSeparator);
    }

    /** Returns the second decimal separator, if there is one. */
    public Optional<Character> secondDecimalSeparator() {
        return Optional.ofNullable(secondDecimalSeparator);
    }

    /** Returns the group separator, if the locale's was overridden. */
    public Optional<Character> groupSeparator() {
        return Optional.ofNullable(groupSeparator);
    }

    /** Returns the currency, if the locale's was overridden. */
    public Optional<Currency> currency() {
        return Optional.ofNullable(currency);
    }

    /** Returns the zone in which local dates meet zoned ones. */
    public ZoneId zone() {
        return zone == null ? ZoneId.of(systemZone, ZoneId.SHORT_IDS) : zone;
    }

    /** Returns the clock. A function reads the time with {@link Call#now()}, which is the same all through a formula. */
    public Clock clock() {
        return clock == null ? Clock.systemUTC() : clock;
    }

    /** Returns the source of random numbers, for use on the calling thread. */
    public RandomGenerator random() {
        return random == null ? ThreadLocalRandom.current() : random;
    }

    /** Returns the significant digits of results that cannot be exact. */
    public int precision() {
        return precision;
    }

    /** Returns how {@code Round} rounds. */
    public RoundingMode rounding() {
        return rounding;
    }

    /** Returns the unit of angles. */
    public AngleUnit angles() {
        return angles;
    }

    /** Tells whether {@code =} assigns. */
    public boolean assignWithEquals() {
        return assignWithEquals;
    }

    /** Tells whether a percent times a number is a percent. */
    public boolean productsStayPercents() {
        return productsStayPercents;
    }

    /** Tells whether null acts as a spreadsheet's empty cell. */
    public boolean nullsAsBlanks() {
        return nullsAsBlanks;
    }

    /** Tells whether a variable or a field that is not there is null. */
    public boolean missingAsNull() {
        return missingAsNull;
    }

    /** Tells whether text such as {@code "12"} may stand for a number. */
    public boolean numbersFromText() {
        return numbersFromText;
    }

    /** Tells whether the digits of a number in a formula may be grouped. */
    public boolean groupsInFormulas() {
        return !ungroupedFormulas;
    }

    /** Returns what {@code %} means. */
    public PercentSign percentSign() {
        return percentSign == null ? PercentSign.SHARE : percentSign;
    }

    /** Tells whether a product such as {@code 2x} needs no sign. */
    public boolean impliedProducts() {
        return impliedProducts;
    }

    /** Returns the constructs that formulas may not use. */
    public Set<Construct> withoutSyntax() {
        return withoutSyntax == null ? Set.of() : Set.copyOf(withoutSyntax);
    }

    /** Returns the most characters in a formula or a library file. */
    public int maxTextLength() {
        return maxTextLength;
    }

    /** Returns the deepest nesting of brackets, operators and lists. */
    public int maxNesting() {
        return maxNesting;
    }

    /** Returns the most {@code fn} calls that may be under way. */
    public int maxCallDepth() {
        return maxCallDepth;
    }

    /** Returns the most digits of a number, which is also the largest exponent. */
    public int maxDigits() {
        return maxDigits;
    }

    /** Returns the most work in one evaluation. */
    public long maxSteps() {
        return maxSteps;
    }

    /** Returns the most bytes that an evaluation or a session may hold. */
    public long maxMemory() {
        return maxMemory;
    }

    /** Returns the longest wall time of one evaluation, if there is a limit. */
    public Optional<Duration> timeout() {
        return Optional.ofNullable(timeout);
    }
}
