package org.abcalc.core.notation.number;

import java.util.Locale;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.error.Replacement;
import org.abcalc.core.notation.locale.Characters;
import org.jspecify.annotations.Nullable;

/**
 * How one calculator writes numbers and money. It is immutable and cheap to create: locale data, and
 * ICU with it, loads only when a text cannot be read without.
 */
public class NumberNotation {
    private final Locale locale;
    // The host's choices; each is empty where the locale decides.
    private final String decimal;
    private final String secondDecimal;
    private final String group;
    private final String currency;
    // Racy on purpose: the values are immutable, and every thread would compute the same.
    private @Nullable NumberSymbols symbols;
    private @Nullable CurrencySigns currencySigns;

    /** Takes the host's separators and currency code, each empty where the locale decides. */
    public NumberNotation(Locale locale, String decimal, String secondDecimal, String group, String currency) {
        this.locale = locale;
        this.decimal = decimal;
        this.secondDecimal = secondDecimal;
        this.group = group;
        this.currency = currency;
    }

    /**
     * Checks the host's separators; for use once, when a calculator is built.
     *
     * @throws IllegalArgumentException if one could not be told from the rest of a formula, or from another
     */
    public void checkSeparators() {
        requireAmong(decimal + secondDecimal, "decimal", ".,'’·\u066B\u2396");
        if (!group.isEmpty()) {
            if (!Characters.isBlank(group.charAt(0))) {
                requireAmong(group, "group", ".,'’·_\u060C\u066C\u2E41");
            }
            char chosen = group.charAt(0);
            char main =
                    (decimal.isEmpty() ? NumberSymbols.of(locale).separators().decimals() : decimal).charAt(0);
            if (Separators.alike(main, chosen) || secondDecimal.equals(group)) {
                throw new IllegalArgumentException("The group separator '" + group + "' is also a decimal separator in "
                        + name() + ". Set two different ones.");
            }
        }
    }

    private static void requireAmong(String separators, String role, String allowed) {
        for (int i = 0; i < separators.length(); i++) {
            if (allowed.indexOf(separators.charAt(i)) < 0) {
                throw new IllegalArgumentException("'" + separators.charAt(i) + "' cannot be a " + role
                        + " separator, as formulas could be misread. Use one of " + allowed + " instead.");
            }
        }
    }

    /** Returns the locale of numbers and dates. */
    public Locale locale() {
        return locale;
    }

    /** Names this notation in a message: "de-DE, which writes 1.234,5". */
    public Message description() {
        boolean custom = !decimal.isEmpty() || !group.isEmpty();
        return (custom ? Message.of("notation.custom") : Message.of("notation.plain"))
                .with("name", name())
                .with("example", formatNumber("1234.5", true));
    }

    /**
     * Tells whether a decimal literal starts at an index: a digit, or a decimal separator and a digit. A comma counts
     * only where an operand is expected. There a dot counts in every locale, so that scanning can explain the mistake.
     */
    public boolean startsNumber(String text, int at, boolean operandExpected) {
        int c = Characters.at(text, at);
        if (digit(c) >= 0) {
            return true;
        }
        if (c == '$' || !maySeparate(c) || Characters.isBlank(c) || digit(Characters.at(text, at + 1)) < 0) {
            return false;
        }
        if (operandExpected ? c == '.' : c == ',') {
            return operandExpected;
        }
        return symbols().separators().isDecimal(c);
    }

    /**
     * Reads the unsigned decimal literal that {@link #startsNumber} found, or refuses it as a SYNTAX error.
     *
     * @param commasGroup whether commas may be group separators; if not, or if the run of digits and commas is not
     *     a well-formed grouping, the literal stops at the first one
     */
    public NumberLiteral scanNumber(String text, int start, boolean commasGroup) {
        return NumberScanner.scan(this, text, start, commasGroup);
    }

    /** Returns the index after the dash that may close a literal, as in {@code 80.-} and {@code 900/-}; or -1. */
    public int closingDashEnd(String text, NumberLiteral literal) {
        return ClosingDash.end(this, text, literal);
    }

    /**
     * Returns the refusal of a literal that has both groups and an exponent, and otherwise null. Nobody writes that: the
     * dot in {@code 1.602E-19} is a decimal point, even where it groups digits.
     */
    public @Nullable Failure groupedExponent(String text, int start, NumberLiteral literal) {
        if (!literal.grouped()) {
            return null;
        }
        String written = text.substring(start, literal.end());
        int exponent = Math.max(written.indexOf('e'), written.indexOf('E'));
        if (exponent < 0) {
            return null;
        }
        Separators separators = symbols().separators();
        String marks = written.substring(0, exponent).replaceAll("[\\p{Nd}_]", "");
        boolean isPoint = marks.equals(".") || marks.equals(",");
        StringBuilder meant = new StringBuilder();
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            if (!separators.isGroup(c)) {
                meant.append(c);
            } else if (isPoint) {
                meant.append(separators.decimals().charAt(0));
            }
        }
        return Failure.syntax(Message.of("number.grouped-exponent")
                        .with("text", Characters.shorten(written))
                        .with("notation", description())
                        .with("number", Characters.shorten(meant.toString())))
                .fixedBy(new Replacement(start, written.length(), meant.toString()));
    }

    /** Returns the end of this notation's currency symbol or code if one starts at the index, or else -1. */
    public int currencyEnd(String text, int at) {
        int c = Characters.at(text, at);
        boolean possible = Character.isLetter(c) || Character.getType(c) == Character.CURRENCY_SYMBOL;
        // A sign that is newer than the JDK's Unicode has no type yet.
        return possible || (c > 0 && !Character.isDefined(c)) ? currencySigns().end(text, at) : -1;
    }

    /** Tells whether a character is a minus sign. No locale has one but these two. */
    public boolean isMinus(int codePoint) {
        return codePoint == '-' || codePoint == Characters.MINUS;
    }

    /** Tells whether the locale writes the minus of a sum of money last, as Frisian does: {@code € 5,00-}. */
    public boolean hasMinusAfterMoney() {
        return symbols().minusAfterMoney();
    }

    /** Tells whether a character is the ASCII percent sign or the locale's. */
    public boolean isPercent(int codePoint) {
        // The Arabic sign goes with Arabic digits, which some locales read but do not write.
        return codePoint == '%'
                || (codePoint == '\u066A'
                        && (digit('\u0660') == 0 || symbols().percent().indexOf(codePoint) >= 0));
    }

    /** Tells whether a comma between digits is a decimal separator. */
    public boolean commaIsDecimal() {
        return symbols().separators().isDecimal(',');
    }

    /** Reads a whole text as one number, with sign, currency and percent, or refuses it as a SYNTAX error. */
    public ParsedNumber readNumber(String text) {
        return new PastedNumber(this, text).read();
    }

    /**
     * Spells a number so that this notation reads it back.
     *
     * @param plain the number as {@code BigDecimal.toPlainString()} gives it
     * @param grouped true for the locale's digits, minus sign and groups; false for its decimal separator alone
     */
    public String formatNumber(String plain, boolean grouped) {
        if (grouped) {
            return symbols().spell(plain);
        }
        return plain.indexOf('.') < 0
                ? plain
                : plain.replace('.', symbols().separators().decimals().charAt(0));
    }

    /** Spells a percent, already multiplied by 100, as {@link #formatNumber} does; if grouped, in the locale's pattern. */
    public String formatPercent(String plain, boolean grouped) {
        return grouped ? symbols().spellPercent(plain) : formatNumber(plain, false) + "%";
    }

    /** Names the locale in a message. */
    public Object name() {
        return locale.equals(Locale.ROOT) ? Message.of("notation.neutral") : locale.toLanguageTag();
    }

    /** The value of an ASCII digit or one of the locale's, or -1. */
    int digit(int c) {
        if (c < 0x80) {
            return Characters.isAsciiDigit(c) ? c - '0' : -1;
        }
        return Character.isDigit(c) ? symbols().digit(c) : -1;
    }

    /** Whether a character is a separator in any locale or in this notation; found without locale data. */
    public boolean maySeparate(int c) {
        return switch (c) {
            case '.', ',', '\'', '’', '$', '\u060C', '\u066B', '\u066C', '\u2E41' -> true;
            default ->
                Characters.isBlank(c)
                        || decimal.indexOf(c) >= 0
                        || secondDecimal.indexOf(c) >= 0
                        || group.indexOf(c) >= 0;
        };
    }

    CurrencySigns currencySigns() {
        CurrencySigns known = currencySigns;
        if (known == null) {
            known = CurrencySigns.of(locale, currency);
            currencySigns = known;
        }
        return known;
    }

    /** Returns the symbols, which may have to be loaded. */
    public NumberSymbols symbols() {
        NumberSymbols known = symbols;
        if (known == null) {
            known = NumberSymbols.of(locale);
            if (!decimal.isEmpty() || !secondDecimal.isEmpty() || !group.isEmpty()) {
                known = known.with(overridden(known.separators()));
            }
            symbols = known;
        }
        return known;
    }

    private Separators overridden(Separators own) {
        String decimals = (decimal.isEmpty() ? own.decimals() : decimal) + secondDecimal;
        if (group.isEmpty() || decimals.startsWith(group)) {
            return own.withDecimals(decimals);
        }
        return new Separators(decimals.replace(group, ""), group, own.groupings());
    }
}
