package org.abcalc.core.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions and constants of SQL, Python, JavaScript and spreadsheets that go by another name here, or by none. */
public final class ForeignNames {
    /** Each line has the keys, and the function that takes the same arguments and gives the same. */
    private static final String SAME = """
            nvl ifnull: Coalesce
            iif: Iff
            decode: Switch
            greatest: Max
            least: Min
            str string cstr tostr: ToText
            float parsefloat number cdbl to_number: ToNumber
            bool boolean: ToBoolean
            ucase uppercase touppercase toupper: Upper
            lcase lowercase tolowercase tolower: Lower
            initcap title: Proper
            strip btrim: Trim
            ltrim lstrip trimleft: TrimStart
            rtrim rstrip trimright: TrimEnd
            lpad rjust padstart: PadLeft
            rpad ljust padend: PadRight
            char_length character_length strlen size cardinality: Length
            chr unichar: Char
            ord ascii unicode: Code
            repeat replicate: Rept
            regexp_like regextest regexmatch: Matches
            regexp_replace: RegexReplace
            regexp_substr regexp_extract: RegexExtract
            getdate sysdate current_timestamp: Now
            curdate current_date: Today
            add_months: AddMonths
            last_day: EndOfMonth
            isoweeknum: WeekOfYear
            sorted: Sort
            reversed: Reverse
            fabs: Abs
            sgn signum: Sign
            arcsin: Asin
            arccos: Acos
            arctan atn: Atan
            comb: Combin
            perm: Permut
            randint: RandomInt
            variance var_samp var.s: Var
            var_pop var.p pvariance: VarP
            stddev stddev_samp stdev.s: StDev
            stddev_pop stdev.p pstdev: StDevP
            covariance.s covar_samp: Covar
            covariance.p covar_pop: CovarP
            corr pearson: Correl
            percentile.inc: Percentile
            quartile.inc: Quartile
            mode.sngl: Mode
            rank.eq: Rank
            forecast.linear: Forecast
            poisson: PoissonDist
            roman: ToRoman
            arabic: FromRoman
            some: Any
            every: All
            isarray: IsList
            """;

    /** Each line has the keys, and a sentence for where the arguments or the meaning differ. */
    private static final String DIFFERENT = """
            vlookup hlookup lookup xmatch: Look a value up with XLookup(key; keys; values).
            substr slice: A part of a text is Mid(text; start; count), which counts from 1, or text[0..2].
            instr charindex locate position strpos: The position of a part is Find(part; text), which counts from 1.
            includes: This test is written part in text, or item in list.
            charat at: An item is read as in text[0].
            push add: A list with one more item is Append(list; item).
            nullif: Write a = b ? null : a.
            nvl2: Write x != null ? a : b.
            ifna isna na: A failure is caught with IfError(value; fallback), and a missing value is null.
            isempty: Write Length(x) = 0, or IsBlank(x) for a missing value.
            isnan isfinite: There is no NaN and no infinity; IsError(x) tells whether a calculation fails.
            between: Write x >= low and x <= high.
            cast try_cast: Convert with ToNumber(x), ToText(x) or ToDate(x).
            parseint cint: Write Trunc(ToNumber(x)).
            n numbervalue: A number is read from text with ToNumber(x).
            to_date datevalue strptime date.parse: A date is read from text with ToDate(x).
            to_char format strftime tofixed dollar: Format with FormatNumber, FormatCurrency or FormatDate.
            dateadd date_add date_sub adddate timedelta: Add a period, as in date + #3 days#, or call AddDays or AddMonths.
            datediff date_diff timestampdiff months_between: Count with DaysBetween, MonthsBetween or YearsBetween.
            datepart date_part extract getfullyear getmonth: The parts of a date are Year(date), Month(date), Day(date) and their like.
            date_trunc: A date is cut back with StartOfDay or StartOfMonth.
            string_agg group_concat listagg concat_ws: The items of a list are joined with Join or TextJoin.
            hex dec2hex bin dec2bin oct dec2oct: Write ToHex(n), ToBin(n) or ToOct(n).
            hex2dec bin2dec oct2dec decimal: Digits in another base are read with FromBase.
            bitand bitor bitxor: The bit operators are a bit_and b, a bit_or b and a bit_xor b.
            list array tuple: A list is written (1; 2; 3).
            dict: A record is written {price: 5; name: "tea"}.
            set: The different items of a list are Distinct(list).
            type: The kind of a value is TypeOf(x).
            let: A value is named as in x := 5; x * 2.
            lambda: A lambda is written x => x * 2.
            function def: A function is declared as in fn Twice(x) => 2 * x.
            elif elseif elsif: A further branch is written else if (condition) value.
            case when: A choice is written if (condition) a else b, or Switch(x; key; a; b).
            foreach: A loop is written for (x in list) { … }.
            print println console.log alert: A formula prints nothing; its result is its last value.
            cell row rows column columns offset indirect address: A formula has no cells. Its values are variables, and list[0] reads an item.
            """;

    private static final Map<String, Advice> FUNCTIONS = new HashMap<>();

    static {
        add(SAME, true);
        add(DIFFERENT, false);
    }

    private ForeignNames() {}

    /**
     * How this language says it.
     *
     * @param sentence the advice
     * @param replacement what can take the name's place with no other change, if anything can
     */
    public record Advice(String sentence, @Nullable String replacement) {}

    private static void add(String table, boolean areSame) {
        table.lines().forEach(line -> {
            int colon = line.indexOf(':');
            String rest = line.substring(colon + 2);
            for (String key : line.substring(0, colon).split(" ", -1)) {
                FUNCTIONS.put(key, areSame ? new Advice("Write " + rest + " instead.", rest) : new Advice(rest, null));
            }
        });
    }

    /** Returns the advice for another language's function, by its key. */
    public static @Nullable Advice ofFunction(String key) {
        return FUNCTIONS.get(key);
    }

    /** Returns the advice for a word that is a value in another language, by its key. */
    public static @Nullable Advice ofValue(String key) {
        return switch (key) {
            case "none", "nil", "undefined", "nothing" -> new Advice("A missing value is written null.", "null");
            case "nan", "infinity", "inf" ->
                new Advice("There is no NaN and no infinity. A missing value is written null.", null);
            case "current_date" -> new Advice("The present day is Today().", "Today()");
            case "current_timestamp", "sysdate" -> new Advice("The present moment is Now().", "Now()");
            case "math", "np" ->
                new Advice("Constants and functions go by their names alone, as in pi and Sqrt(x).", null);
            default -> null;
        };
    }
}
