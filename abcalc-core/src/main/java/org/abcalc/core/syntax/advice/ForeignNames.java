package org.abcalc.core.syntax.advice;

import java.util.HashMap;
import java.util.Map;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/** The functions and constants of SQL, Python, JavaScript and spreadsheets that go by another name here, or by none. */
public final class ForeignNames {
    /** Each line has the keys, and the function that takes the same arguments and gives the same. */
    private static final String SAME = """
            nvl: Coalesce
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
            variance var_samp: Var
            var_pop pvariance: VarP
            stddev stddev_samp: StDev
            stddev_pop pstdev: StDevP
            covar_samp: Covar
            covar_pop: CovarP
            corr pearson: Correl
            poisson: PoissonDist
            roman: ToRoman
            arabic: FromRoman
            some: Any
            every: All
            isarray: IsList
            """;

    private static final Map<String, String> FUNCTIONS = new HashMap<>();

    static {
        SAME.lines().forEach(ForeignNames::add);
    }

    private ForeignNames() {}

    /**
     * How this language says it.
     *
     * @param sentence the advice
     * @param replacement what can take the name's place with no other change, if anything can
     */
    public record Advice(Message sentence, @Nullable String replacement) {}

    private static void add(String line) {
        int colon = line.indexOf(':');
        for (String key : line.substring(0, colon).split(" ", -1)) {
            FUNCTIONS.put(key, line.substring(colon + 2));
        }
    }

    /** Returns the advice for another language's function, by its key. */
    public static @Nullable Advice ofFunction(String key) {
        String same = FUNCTIONS.get(key);
        if (same != null) {
            return new Advice(Message.of("advice.write-instead").with("text", same), same);
        }
        Message sentence = ofDifferent(key);
        return sentence == null ? null : new Advice(sentence, null);
    }

    /** Returns the advice for a function whose work is written in another form here. */
    private static @Nullable Message ofDifferent(String key) {
        return switch (key) {
            case "substr", "slice" -> Message.of("advice.substring");
            case "instr", "charindex", "locate", "position", "strpos" -> Message.of("advice.find");
            case "includes" -> Message.of("advice.contains");
            case "charat", "at" -> Message.of("advice.item");
            case "push", "add" -> Message.of("advice.append");
            case "nullif" -> Message.of("advice.null-if");
            case "nvl2" -> Message.of("advice.if-not-null");
            case "isempty" -> Message.of("advice.is-empty");
            case "isnan", "isfinite" -> Message.of("advice.is-nan");
            case "between" -> Message.of("advice.between");
            case "cast", "try_cast" -> Message.of("advice.convert");
            case "parseint", "cint" -> Message.of("advice.read-whole-number");
            case "numbervalue" -> Message.of("advice.read-number");
            case "to_date", "datevalue", "strptime", "date.parse" -> Message.of("advice.read-date");
            case "to_char", "format", "strftime", "tofixed", "dollar" -> Message.of("advice.format");
            case "dateadd", "date_add", "date_sub", "adddate", "timedelta" -> Message.of("advice.add-period");
            case "datediff", "date_diff", "timestampdiff", "months_between" -> Message.of("advice.date-difference");
            case "datepart", "date_part", "extract", "getfullyear", "getmonth" -> Message.of("advice.date-parts");
            case "date_trunc" -> Message.of("advice.date-start");
            case "string_agg", "group_concat", "listagg", "concat_ws" -> Message.of("advice.join");
            case "hex", "dec2hex", "bin", "dec2bin", "oct", "dec2oct" -> Message.of("advice.to-base");
            case "hex2dec", "bin2dec", "oct2dec", "decimal" -> Message.of("advice.from-base");
            case "bitand", "bitor", "bitxor" -> Message.of("advice.bits");
            case "list", "array", "tuple" -> Message.of("advice.list");
            case "dict" -> Message.of("advice.record");
            case "set" -> Message.of("advice.distinct");
            case "type" -> Message.of("advice.type-of");
            case "let" -> Message.of("advice.assign");
            case "lambda" -> Message.of("advice.lambda");
            case "function", "def" -> Message.of("advice.function");
            case "elif", "elseif", "elsif" -> Message.of("advice.else-if");
            case "case", "when" -> Message.of("advice.switch");
            case "foreach" -> Message.of("advice.for");
            case "print", "println", "console.log", "alert" -> Message.of("advice.print");
            case "cell", "row", "rows", "column", "columns", "offset", "indirect", "address" ->
                Message.of("advice.cells");
            case "subtotal", "aggregate" -> Message.of("advice.subtotal");
            default -> null;
        };
    }

    /** Returns the advice for a word that is a value in another language, by its key. */
    public static @Nullable Advice ofValue(String key) {
        return switch (key) {
            case "none", "nil", "undefined", "nothing" -> new Advice(Message.of("advice.null"), "null");
            case "wahr", "vrai", "verdadero" ->
                new Advice(Message.of("advice.write-instead").with("text", "true"), "true");
            case "falsch", "faux", "falso" ->
                new Advice(Message.of("advice.write-instead").with("text", "false"), "false");
            case "nan", "infinity", "inf" -> new Advice(Message.of("advice.nan"), null);
            case "current_date" -> new Advice(Message.of("advice.today"), "Today()");
            case "current_timestamp", "sysdate" -> new Advice(Message.of("advice.now"), "Now()");
            case "math", "np" -> new Advice(Message.of("advice.plain-names"), null);
            default -> null;
        };
    }
}
