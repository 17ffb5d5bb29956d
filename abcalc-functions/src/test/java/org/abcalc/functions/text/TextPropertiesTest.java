package org.abcalc.functions.text;

import static org.abcalc.functions.support.GeneratedPage.CALCULATOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.abcalc.Calculator;
import org.abcalc.Expression;
import org.abcalc.FunctionDefinition;
import org.abcalc.ValueType;

class TextPropertiesTest {
    private static final Expression SEARCHES =
            CALCULATOR.compile("(IndexOf(s; x); Replace(s; x; \"-\"); Join(Split(s; x); \"-\"))", "s", "x");
    private static final Expression ESTIMATE = Calculator.builder()
            .locale(Locale.US)
            .function(FunctionDefinition.named("Estimate")
                    .parameter("regex", ValueType.STRING)
                    .body(call -> RegexCheck.admit(call, call.asString(0)).size()))
            .build()
            .compile("Estimate(regex)", "regex");

    @Property(seed = "1", tries = 500)
    void searchesAgreeWithTheJdk(
            @ForAll @Chars({'a', 'b'}) @StringLength(max = 30) String text,
            @ForAll @Chars({'a', 'b'}) @StringLength(min = 1, max = 5) String part) {
        String replaced = text.replace(part, "-");
        assertThat(SEARCHES.apply(text, part))
                .hasToString("(" + text.indexOf(part) + "; \"" + replaced + "\"; \"" + replaced + "\")");
    }

    @Property(seed = "1", tries = 5000, maxDiscardRatio = 50)
    void noProgramIsMuchLargerThanItsEstimate(@ForAll("regexes") String regex) {
        int size = programSize(regex);
        Assume.that(size > 0 && size < 2000);
        assertThat(size).isLessThanOrEqualTo(3 * ESTIMATE.apply(regex).asInt() + 4);
    }

    private static int programSize(String regex) {
        try {
            return Pattern.compile(regex).programSize();
        } catch (PatternSyntaxException malformed) {
            return 0;
        }
    }

    @Provide
    Arbitrary<String> regexes() {
        String pieces =
                "a a{9} (a{9}){9} ( ) (?: (?i) [ ] ^ - [: :] [:alpha:] \\Q \\E \\ \\d \\x41 \\p{L} {7} {0,7} * | ?";
        return Arbitraries.of(pieces.split(" ", -1)).list().ofMaxSize(8).map(parts -> String.join("", parts));
    }
}
