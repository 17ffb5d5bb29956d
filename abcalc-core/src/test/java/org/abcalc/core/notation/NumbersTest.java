package org.abcalc.core.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.abcalc.CalculatorException;
import org.abcalc.core.notation.number.NumberLiteral;
import org.abcalc.core.notation.number.ParsedNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    static Notation notation(String tag) {
        return Notation.of(Locale.forLanguageTag(tag));
    }

    static BigDecimal read(Notation notation, String text) {
        ParsedNumber number = notation.readNumber(text);
        int scale = Math.toIntExact(number.literal().scale()) + (number.percent() ? 2 : 0);
        BigDecimal size = new BigDecimal(new BigInteger(number.literal().digits()), scale).stripTrailingZeros();
        return number.negative() ? size.negate() : size;
    }

    private static Notation custom(Locale locale, String decimal, String second, String group) {
        return new Notation(locale, locale, decimal, second, group, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en-US | 1,234,567.89     | 1234567.89
            en-US | 1_0__0_._5_      | 100.5
            en-US | 123.E2           | 12300
            en-US | .5e−1            | 0.05
            en-US | 010              | 10
            en-US | usd -5           | -5
            en-US | -$1,000          | -1000
            und   | 1,000.5%         | 10.005
            de-DE | 1.234            | 1234
            de-DE | ,5               | 0.5
            de-DE | -1.234,5 eur     | -1234.5
            de    | 5 €              | 5
            de-AT | € 1.234,50       | 1234.5
            de-AT | 1 234,5          | 1234.5
            de-CH | 1’234'567.5      | 1234567.5
            fr-CH | 12.50 CHF        | 12.5
            fr-SN | 1 000 FCFA       | 1000
            en-IN | 1,00,000         | 100000
            en-IN | 100,000          | 100000
            en-NL | €1,234.50        | 1234.5
            en-NL | €1.234,50        | 1234.5
            en-NL | 12.50 EUR        | 12.5
            ar-EG | 1,234.5          | 1234.5
            ar-EG | ١٬٢٣٤٫٥٪         | 12.345
            fa-IR | ١۲               | 12
            hi-IN | १२३              | 123
            ja-JP | ¥5               | 5
            ja-JP | ￥5              | 5
            tr-TR | %19              | 0.19
            xx-DE | 1,234.5 EUR      | 1234.5
            """)
    void reads(String locale, String text, BigDecimal expected) {
        assertThat(read(notation(locale), text)).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            de-DE | 1.5        | '.' separates groups
            de-DE | 1.50       | de-DE, which writes 1.234,5
            de-DE | 0.125      | Use ',' before decimals
            de-DE | 1234.567   | not well formed
            de-DE | 1.234.5    | not well formed
            de-DE | .5         | Use ',' before decimals
            de-DE | 1,2,3      | only once
            de-DE | 1,234.5    | '.' separates groups
            de-DE | $5         | '$5' does not fit
            de-AT | 1 234.567  | not well formed
            fr-FR | 1.5        | '.' is not a separator
            fr-FR | 1 23 456   | a space separates groups
            de-CH | 1'23       | not well formed
            en-US | 1.2.3      | only once
            en-US | 1e2.5      | before any exponent
            en-US | 12abc      | 'abc' does not fit
            en-US | 1,5        | ',5' does not fit
            en-US | --5        | does not fit
            en-US | $5%        | does not fit
            en-US | $          | no digits
            en-US | ١٢         | does not fit
            und   | $5         | does not fit
            en-NL | €1,234     | two readings
            en-NL | 12.50      | not well formed
            en-PK | Rs.50      | may end the currency
            ar-LB | 1.234      | '.' is not a separator
            """)
    void refuses(String locale, String text, String cause) {
        assertThatThrownBy(() -> notation(locale).readNumber(text))
                .isInstanceOf(CalculatorException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en-US | 0..1        | 0
            en-US | 123. + 1    | 123.
            en-US | 10,20       | 10
            en-US | 1,234,56    | 1
            en-US | 0,123       | 0
            en-US | 1,_000      | 1
            en-US | 1,234, 5    | 1,234
            en-US | 1.5,250     | 1.5
            en-US | 2e          | 2
            en-US | 2e+x        | 2
            de-DE | 1, 5        | 1
            de-DE | 1.234..5    | 1.234
            de-DE | 5.          | 5
            fr-FR | 12 34       | 12
            fr-FR | 1  234      | 1
            de-CH | 1'a'        | 1
            ar-LB | 1,5         | 1
            """)
    void stopsWhereTheNumberEnds(String locale, String text, String literal) {
        assertThat(notation(locale).scanNumber(text, 0, true).end()).isEqualTo(literal.length());
    }

    @Test
    void tellsTheLexerAboutCommas() {
        Notation us = notation("en-US");
        assertThat(us.scanNumber("1,000", 0, true)).isEqualTo(new NumberLiteral(5, "1000", 0, true, true, true));
        assertThat(us.scanNumber("100,200", 0, true)).isEqualTo(new NumberLiteral(7, "100200", 0, true, true, false));
        assertThat(us.scanNumber("1,000", 0, false)).isEqualTo(new NumberLiteral(1, "1", 0, false, false, false));
        assertThat(notation("de-DE").startsNumber(",5", 0, true)).isTrue();
        assertThat(notation("de-DE").startsNumber(",5", 0, false)).isFalse();
        assertThat(us.startsNumber(",5", 0, true)).isFalse();
    }

    @Test
    void saturatesAbsurdExponents() {
        assertThat(notation("und").scanNumber("1e" + "9".repeat(50), 0, true).scale())
                .isEqualTo(-1_000_000_000_000_000L);
    }

    @Test
    void findsTheCurrencyButNotInsideAName() {
        assertThat(notation("pt-BR").currencyEnd("R$5", 0)).isEqualTo(2);
        assertThat(notation("en-ZA").currencyEnd("R5", 0)).isEqualTo(1);
        assertThat(notation("en-ZA").currencyEnd("Rate", 0)).isEqualTo(-1);
        Notation euros = new Notation(Locale.US, Locale.US, "", "", "", "EUR");
        assertThat(euros.currencyEnd("€5", 0)).isEqualTo(1);
        assertThat(euros.currencyEnd("$5", 0)).isEqualTo(-1);
    }

    @Test
    void spellsLongNumbers() {
        assertThat(notation("en-IN").formatNumber("-123456789.125", true)).isEqualTo("-12,34,56,789.125");
        assertThat(notation("sv-SE").formatNumber("-1234.5", false)).isEqualTo("-1234,5");
        assertThat(notation("tr-TR").formatPercent("-19.5", true)).isEqualTo("-%19,5");
        String digits = "123".repeat(33_333);
        Notation german = notation("de-DE");
        assertThat(german.scanNumber(german.formatNumber(digits, true), 0, true).digits())
                .isEqualTo(digits);
    }

    @Test
    void followsTheHostsSeparators() {
        assertThat(read(custom(Locale.GERMANY, "", ".", ""), "1.234")).isEqualByComparingTo("1.234");
        assertThat(custom(Locale.GERMANY, "", ".", "").formatNumber("1234.5", true))
                .isEqualTo("1234,5");
        assertThat(read(custom(Locale.US, ",", "", ""), "1,234")).isEqualByComparingTo("1.234");
        assertThat(read(custom(Locale.US, ",", "", " "), "1\u00A0234,5")).isEqualByComparingTo("1234.5");
        assertThat(custom(Locale.US, "", "", "'").formatNumber("1234.5", true)).isEqualTo("1'234.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "," | ""  | ","
            ""  | ""  | "."
            ""  | "," | ","
            "5" | ""  | ""
            ""  | "-" | ""
            " " | ""  | ""
            ""  | ""  | ";"
            ""  | ""  | "e"
            """)
    void refusesSeparatorsThatWouldBeMisread(String decimal, String second, String group) {
        assertThatIllegalArgumentException().isThrownBy(custom(Locale.US, decimal, second, group)::checkSeparators);
    }
}
