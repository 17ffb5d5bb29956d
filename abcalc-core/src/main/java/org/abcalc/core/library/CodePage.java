package org.abcalc.core.library;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The encoding in which Windows saved a text before Unicode, which depends on the language. */
enum CodePage {
    WESTERN("windows-1252", ""),
    CENTRAL_EUROPEAN("windows-1250", "cs sk pl hu ro hr sl sq bs sr tk"),
    TURKISH("windows-1254", "tr az uz"),
    BALTIC("windows-1257", "et lv lt"),
    VIETNAMESE("windows-1258", "vi"),
    CYRILLIC("windows-1251", "ru uk be bg mk kk ky tt tg mn ba sah"),
    GREEK("windows-1253", "el"),
    HEBREW("windows-1255", "he iw yi ji"),
    ARABIC("windows-1256", "ar fa ur ug"),
    THAI("x-windows-874", "th"),
    JAPANESE("windows-31j", "ja"),
    KOREAN("x-windows-949", "ko"),
    SIMPLIFIED_CHINESE("GBK", "zh"),
    TRADITIONAL_CHINESE("x-windows-950", "");

    /** The letters beyond ASCII of each language that is written in a Latin page. */
    private static final List<String> ALPHABETS = List.of(
            "äöüß",
            "àâæçéèêëîïôœùûüÿ",
            "áàâãçéêíñóôõúü",
            "àèéìíòóùú",
            "åäöæøé",
            "áðéíóúýþæö",
            "áäčďéěíĺľňóôŕřšťúůýž",
            "ąćęłńóśźż",
            "áéíóöőúüű",
            "ăâîşţ",
            "čćđšž",
            "âçğıîöşûü",
            "āčēģīķļņšūž",
            "ąčęėįšųūž",
            "äöõüšž",
            "àáâăđèéêíóôơùúư");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++");
    private static final int SHORTEST_TELLING_WORD = 3;
    private static final int SHORTEST_TABLE_OF_LETTERS = 8;

    private final String charset;
    private final String languages;

    CodePage(String charset, String languages) {
        this.charset = charset;
        this.languages = languages;
    }

    static CodePage of(Locale locale) {
        String language = locale.getLanguage();
        String script = locale.getScript();
        if (script.equals("Cyrl") || (language.equals("sr") && script.isEmpty())) {
            return CYRILLIC;
        }
        if (language.equals("zh")
                && (script.isEmpty()
                        ? Set.of("TW", "HK", "MO").contains(locale.getCountry())
                        : script.equals("Hant"))) {
            return TRADITIONAL_CHINESE;
        }
        return Stream.of(values())
                .filter(page -> List.of(page.languages.split(" ", -1)).contains(language))
                .findFirst()
                .orElse(WESTERN);
    }

    /** Returns null if this Java runtime was built without the page. */
    @Nullable
    Charset charset() {
        return Charset.isSupported(charset) ? Charset.forName(charset) : null;
    }

    /** Returns the name that its users know. */
    String title() {
        return this == JAPANESE ? "Shift_JIS" : charset.replaceFirst("(x-)?windows", "Windows");
    }

    boolean isLatin() {
        return compareTo(VIETNAMESE) <= 0;
    }

    boolean hasDoubleBytes() {
        return compareTo(JAPANESE) >= 0;
    }

    /**
     * Returns where the first garbled word starts, or -1 unless most letters beyond ASCII are in such words. Almost any
     * byte is a character in every page, so only the words can show that a text was saved in another.
     */
    int firstGarbledWord(String text) {
        int first = -1;
        long balance = 0;
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String letters = word.group();
            long beyondAscii = letters.chars().filter(c -> c >= 0x80).count();
            if (beyondAscii == 0) {
                continue;
            }
            if (isLatin() ? isOtherScript(letters, beyondAscii) : isLatinWord(letters, beyondAscii)) {
                first = first < 0 ? word.start() : first;
                balance += beyondAscii;
            } else if (!isLatin() || beyondAscii < letters.length()) {
                // In a Latin page, only a word with plain letters in it speaks for the page.
                balance -= beyondAscii;
            }
        }
        return balance > 0 ? first : -1;
    }

    /** In a Latin page, "цена" comes out as "öåíà": accented letters alone, which no one language has. */
    private static boolean isOtherScript(String word, long beyondAscii) {
        if (beyondAscii < word.length() || word.length() < SHORTEST_TELLING_WORD) {
            return false;
        }
        boolean isTable = word.length() >= SHORTEST_TABLE_OF_LETTERS
                && word.chars().distinct().count() == word.length();
        return !isTable
                && ALPHABETS.stream()
                        .noneMatch(alphabet -> word.chars()
                                .allMatch(c -> alphabet.indexOf(Character.toLowerCase(c)) >= 0 || c == 'İ'));
    }

    /** In the page of another script, "Größe" comes out as "GrцЯe": a few of its letters among Latin ones. */
    private boolean isLatinWord(String word, long beyondAscii) {
        long ascii = word.length() - beyondAscii;
        return ascii >= 2 && beyondAscii <= (hasDoubleBytes() ? 1 : ascii);
    }
}
