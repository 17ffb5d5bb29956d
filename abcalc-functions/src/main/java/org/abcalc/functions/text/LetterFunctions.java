package org.abcalc.functions.text;

import static org.abcalc.ValueType.BOOLEAN;
import static org.abcalc.ValueType.CHAR;
import static org.abcalc.ValueType.INTEGER;
import static org.abcalc.ValueType.STRING;
import static org.abcalc.core.trait.Traits.traits;
import static org.abcalc.functions.support.Declarations.pure;
import static org.abcalc.functions.text.PieceFunctions.ofString;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Settings;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Message;
import org.abcalc.core.notation.Notation;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.functions.support.Allocations;
import org.abcalc.functions.support.Values;
import org.jspecify.annotations.Nullable;

/** Letter case, alphabetical order and classes of characters. */
final class LetterFunctions {
    private static final int STEPS_PER_CHAR = 2;
    private static final int LETTERS = 26;
    private static final int CASE_BIT = 0x20;

    /** A copy of so many chars is too small to reserve memory for. */
    private static final int SHORT_TEXT = 64;

    private LetterFunctions() {}

    // Lambdas, since a method reference would load Alphabets, and ICU with it, for the mere list.
    static List<FunctionDefinition> all() {
        return List.of(
                ofString("Upper", "The string in capitals, by the locale's rules.")
                        .example("Upper(\"straße\")", "\"STRASSE\"")
                        .body(changingCase(text -> otherCase(text, 'a'), call -> Alphabets.upper(call))),
                ofString("Lower", "The string in small letters, by the locale's rules.")
                        .example("Lower(\"ABC\")", "\"abc\"")
                        .body(changingCase(text -> otherCase(text, 'A'), call -> Alphabets.lower(call))),
                ofString(
                                "Proper",
                                "The string with a capital at the start of each run of letters, and small ones after.")
                        .example("Proper(\"jean-luc O'NEIL\")", "\"Jean-Luc O'Neil\"")
                        .body(call -> Alphabets.proper(call)),
                pure(
                                "Compare",
                                INTEGER,
                                "-1, 0 or 1, as a comes before, with or after b in the locale's alphabetical order.")
                        .parameter("a", STRING)
                        .parameter("b", STRING)
                        .example("Compare(\"apple\"; \"Banana\")", "-1")
                        .body(call -> Alphabets.compare(call)),
                pure("Char", CHAR, "The char of a Unicode code point.")
                        .parameter("code", INTEGER)
                        .example("Char(8364)", "'€'")
                        .body(LetterFunctions::character),
                pure("Code", INTEGER, "The Unicode code point of a char.")
                        .parameter("char", CHAR)
                        .example("Code('A')", "65")
                        .body(call -> call.asString(0).codePointAt(0)),
                test("IsDigit", "decimal digits of any script", '7', call -> consistsOf(call, Character::isDigit)),
                letters("IsLetter", "letters of any script", 'é', Character::isLetter),
                test("IsSpace", "white space", ' ', call -> consistsOf(call, Notation::isSpace)),
                letters("IsUpper", "capital letters", 'A', Character::isUpperCase),
                letters("IsLower", "small letters", 'a', Character::isLowerCase));
    }

    /** A combining mark is part of the letter before it, so it may stand anywhere but at the start. */
    private static FunctionDefinition letters(String name, String what, char sample, IntPredicate isLetter) {
        return test(
                name,
                what + ", with their combining marks",
                sample,
                call -> isLetter.test(call.asString(0).codePointAt(0))
                        && consistsOf(call, c -> isLetter.test(c) || isMark(c)));
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    private static FunctionDefinition test(String name, String what, char sample, Predicate<Call> test) {
        return pure(name, BOOLEAN, "Whether a char, or a string that is not empty, is all " + what + ".")
                .parameter("s", STRING)
                .example(name + "('" + sample + "')", "true")
                .body(call -> !call.asString(0).isEmpty() && test.test(call));
    }

    private static boolean consistsOf(Call call, IntPredicate test) {
        String text = call.asString(0);
        call.charge((long) STEPS_PER_CHAR * text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (!test.test(c)) {
                return false;
            }
            i += Character.charCount(c);
        }
        return true;
    }

    /** ASCII needs no locale data, except in the Turkic languages. */
    private static FunctionDefinition.Body changingCase(
            Function<String, @Nullable Object> ofAscii, Function<Call, Object> ofAny) {
        Shortcut ascii = Shortcut.of(String.class, ofAscii).where(settings -> !isTurkic(settings));
        return traits().fast(ascii).code(call -> {
            String text = call.asString(0);
            if (text.length() > SHORT_TEXT) {
                Allocations.text(call, text.length());
            }
            call.charge(2L * text.length());
            Object changed = isTurkic(call.settings()) ? null : ofAscii.apply(text);
            return changed == null ? ofAny.apply(call) : changed;
        });
    }

    private static boolean isTurkic(Settings settings) {
        String language = settings.locale().getLanguage();
        return language.equals("tr") || language.equals("az");
    }

    /** Changes the case of the 26 letters from a first one on, or returns null if the string is not all ASCII. */
    private static @Nullable String otherCase(String text, char first) {
        // What is beyond Latin-1 becomes a question mark.
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        for (int i = 0; i < bytes.length; i++) {
            int c = bytes[i];
            if (c < 0 || (c == '?' && text.charAt(i) != '?')) {
                return null;
            }
            // Without a branch, which the processor could not predict.
            bytes[i] = (byte) (c ^ ((((first - 1 - c) & (c - first - LETTERS)) >> 31) & CASE_BIT));
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String character(Call call) {
        int code = Values.within(call, 0, 0, Character.MAX_CODE_POINT);
        if (Character.getType(code) == Character.SURROGATE) {
            throw Complaints.invalid(call, 0, Message.of("argument.surrogate"));
        }
        return Character.toString(code);
    }
}
