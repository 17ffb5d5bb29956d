package org.abcalc.core.syntax;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.abcalc.Calculator;
import org.abcalc.Edit;
import org.abcalc.Settings;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Source;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.syntax.parser.Syntax;
import org.jspecify.annotations.Nullable;

/** Reads texts with no calculator. It knows the functions Max, Pow, Sqrt and Length, and the variables that it is given. */
public record TestSurroundings(Settings settings, Notation notation, Set<String> variables) implements Surroundings {
    public static final TestSurroundings US = in("en-US");

    private static final Map<String, Arity> FUNCTIONS = Map.of(
            "max", new Arity(1, Integer.MAX_VALUE),
            "pow", new Arity(2, 2),
            "sqrt", new Arity(1, 1),
            "length", new Arity(1, 1));

    public static TestSurroundings in(String languageTag) {
        return of(Calculator.builder().locale(Locale.forLanguageTag(languageTag)));
    }

    public static TestSurroundings of(Calculator.Builder builder) {
        Settings settings = builder.build().settings();
        return new TestSurroundings(settings, Notation.of(settings), Set.of());
    }

    public TestSurroundings knowing(String... keys) {
        return new TestSurroundings(settings, notation, Set.of(keys));
    }

    public Tokens tokens(String text) {
        return Syntax.tokens(new Source(text, null), this);
    }

    public Script parse(String text) {
        return Syntax.parse(tokens(text), this);
    }

    public Failure refusal(String text) {
        return assertThrows(Failure.class, () -> parse(text), text);
    }

    /** Returns a refused text after the edit that its failure proposes. */
    public String fixed(String text) {
        Edit fix = refusal(text).fix().orElseThrow();
        return text.substring(0, fix.offset()) + fix.replacement() + text.substring(fix.offset() + fix.length());
    }

    @Override
    public ZonedDateTime now() {
        return ZonedDateTime.parse("2024-03-10T15:30:00Z");
    }

    @Override
    public boolean isVariable(String key) {
        return variables.contains(key);
    }

    @Override
    public @Nullable Arity arity(String key) {
        return FUNCTIONS.get(key);
    }

    @Override
    public void checkpoint() {}

    @Override
    public void charge(long steps) {}
}
