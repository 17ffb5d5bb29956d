package org.abcalc.core.notation.number;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.abcalc.core.notation.locale.IcuLocales;
import org.abcalc.core.notation.locale.LocaleTable;

/**
 * What the locale data says about numbers, the same with every version of ICU.
 *
 * @param own the decimal and the group separator
 * @param latin the same two beside ASCII digits
 * @param money the same two in sums of money
 * @param groupings the sizes of the last and the other groups, as pairs of digits with spaces between them
 * @param zeros the zero of the usual digits, and that of the native ones
 * @param minus the minus sign, with its direction marks
 * @param percent the pattern of a percent, with {@code #} for the number
 * @param negativePercent the same for a negative one
 * @param minusAfterMoney whether a negative sum ends in its minus
 */
public record NumberFacts(
        String own,
        String latin,
        String money,
        String groupings,
        String zeros,
        String minus,
        String percent,
        String negativePercent,
        boolean minusAfterMoney) {

    static final LocaleTable TABLE = LocaleTable.load("numbers.properties", "nu", "latn", List.of("cu", "rg", "va"));

    /** Returns the facts of a locale. */
    public static NumberFacts of(Locale locale) {
        List<String> kept = TABLE.find(locale);
        List<String> row = kept == null ? askIcu(locale) : kept;
        return new NumberFacts(
                row.get(0),
                row.get(1),
                row.get(2),
                row.get(3),
                row.get(4),
                row.get(5),
                row.get(6),
                row.get(7),
                !row.get(8).isEmpty());
    }

    /** Returns a row of the table as the ICU on the class path would have it. */
    static List<String> askIcu(Locale javaLocale) {
        ULocale named = IcuLocales.of(javaLocale);
        ULocale latin = named.setKeywordValue("numbers", "latn");
        // This also replaces systems that have no ten digits in a row, such as Roman numerals.
        ULocale locale = zero(named).equals("0") ? latin : named;
        DecimalFormat numbers = (DecimalFormat) NumberFormat.getInstance(locale);
        DecimalFormat percents = (DecimalFormat) NumberFormat.getPercentInstance(locale);
        DecimalFormat sums = (DecimalFormat) NumberFormat.getCurrencyInstance(locale);
        DecimalFormatSymbols money = sums.getDecimalFormatSymbols();
        return List.of(
                separators(numbers.getDecimalFormatSymbols()),
                separators(DecimalFormatSymbols.getInstance(latin)),
                "" + money.getMonetaryDecimalSeparator() + money.getMonetaryGroupingSeparator(),
                Stream.of(sizes(numbers), sizes(sums), sizes(percents), "33")
                        .distinct()
                        .collect(Collectors.joining(" ")),
                zero(locale) + zero(locale.setKeywordValue("numbers", "native")),
                numbers.getNegativePrefix(),
                percents.getPositivePrefix() + "#" + percents.getPositiveSuffix(),
                percents.getNegativePrefix() + "#" + percents.getNegativeSuffix(),
                sums.getNegativeSuffix().endsWith("-") ? "-" : "");
    }

    private static String separators(DecimalFormatSymbols symbols) {
        return "" + symbols.getDecimalSeparator() + symbols.getGroupingSeparator();
    }

    private static String sizes(DecimalFormat format) {
        int last = format.getGroupingSize();
        int others = format.getSecondaryGroupingSize();
        return last <= 0 ? "33" : "" + last + (others > 0 ? others : last);
    }

    private static String zero(ULocale locale) {
        int zero = DecimalFormatSymbols.getInstance(locale).getDigitStrings()[0].codePointAt(0);
        return Character.toString(Character.isDigit(zero) ? zero : '0');
    }
}
