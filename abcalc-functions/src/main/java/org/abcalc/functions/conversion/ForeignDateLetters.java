package org.abcalc.functions.conversion;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abcalc.functions.conversion.DatePatterns.Part;
import org.jspecify.annotations.Nullable;

/** Finds the letters that other languages have for the parts of a date, such as aaaa for año and gg for giorno. */
final class ForeignDateLetters {
    private static final String DAYS = "dD";
    private static final String MONTHS = "ML";
    private static final String YEARS = "yYurU";
    private static final String HOURS = "hHkK";
    private static final Set<String> YEAR_IS_A = Set.of("ca", "es", "fr", "gl", "it", "pt", "ro");

    /** A word of one repeated letter, which ICU would print as it is. The groups hold years, days and months. */
    private static final Pattern NOT_ASCII =
            Pattern.compile("(?iu)(?<!\\p{L})(?:([åéεгр])\\1+|([ηд])\\2+|([μм])\\3+)(?!\\p{L})");

    /** The letters for day, month and year in each of some languages. */
    private static final List<String> ALPHABETS =
            List.of("tmj", "jma", "dma", "gma", "dmj", "dmå", "gay", "pkv", "zla", "дмг", "ημε");

    /** Three runs of one letter each, with a sign between them. */
    private static final Pattern WHOLE_DATE =
            Pattern.compile("(?<!\\p{L})(\\p{L})\\1{0,3}[-./ ](\\p{L})\\2{0,3}[-./ ](\\p{L})\\3{0,3}(?!\\p{L})");

    private ForeignDateLetters() {}

    /** Returns a pattern in which a whole date in one language's letters, such as TT.MM.JJJJ, has ours. */
    static String corrected(String pattern) {
        return WHOLE_DATE.matcher(pattern).replaceFirst(date -> {
            String letters = (date.group(1) + date.group(2) + date.group(3)).toLowerCase(Locale.ROOT);
            return ALPHABETS.stream()
                    .filter(alphabet -> alphabet.chars().allMatch(letter -> letters.indexOf(letter) >= 0))
                    .findFirst()
                    .map(alphabet -> inOurLetters(date.group(), alphabet))
                    .orElse(date.group());
        });
    }

    private static String inOurLetters(String date, String alphabet) {
        StringBuilder ours = new StringBuilder();
        for (int i = 0; i < date.length(); i++) {
            int field = alphabet.indexOf(Character.toLowerCase(date.charAt(i)));
            ours.append(field < 0 ? date.charAt(i) : "dMy".charAt(field));
        }
        return ours.toString();
    }

    /** Returns the first run of such letters in a pattern with these parts, or null. */
    static @Nullable String find(String pattern, List<Part> parts, Locale locale) {
        String letters = DatePatterns.letters(parts);
        Set<Character> present = letters.chars().mapToObj(c -> (char) c).collect(Collectors.toSet());
        for (int at = 0; at < parts.size(); at++) {
            if (isForeign(parts, at, present, locale)) {
                return parts.get(at).text();
            }
        }
        Matcher word = NOT_ASCII.matcher(pattern.replaceAll("'[^']*'", " "));
        while (word.find()) {
            // Beside the field itself it is a word, as the Russian гг. is after years.
            if (!has(present, word.group(1) != null ? YEARS : word.group(2) != null ? DAYS : MONTHS + "m")) {
                return word.group();
            }
        }
        return null;
    }

    private static boolean isForeign(List<Part> parts, int at, Set<Character> present, Locale locale) {
        int width = parts.get(at).text().length();
        boolean lacksYear = has(present, DAYS + MONTHS) && !has(present, YEARS);
        return switch (parts.get(at).letter()) {
            case 'a', 'A' -> {
                boolean showsTime = has(present, HOURS);
                if (lacksYear) {
                    yield isJoinedToDate(parts, at)
                            || (width > 1 && !showsTime)
                            || (width == 4 && isBesideDate(parts, at));
                }
                // Turkish has aa for the month.
                yield has(present, YEARS)
                        ? width == 2 && !has(present, MONTHS) && isJoinedToDate(parts, at)
                        : (width == 2 || width == 4) && present.size() == 1 && YEAR_IS_A.contains(locale.getLanguage());
            }
            case 'g' ->
                width <= 4
                        && (has(present, MONTHS)
                                ? !has(present, DAYS) || lacksYear
                                : width == 2 && isField(parts, at + 2, "aA"));
            case 'G', 'v' ->
                width > 1 && has(present, MONTHS) && (lacksYear || !has(present, DAYS)) && isJoinedToDate(parts, at);
            case 'u' ->
                width <= 2
                        && !has(present, HOURS)
                        && isField(parts, at + 2, "m")
                        && parts.get(at + 1).text().equals(":");
            default -> false;
        };
    }

    /** Tells whether nothing, or only a slash, dot or dash, stands between a field and a day or month. */
    private static boolean isJoinedToDate(List<Part> parts, int at) {
        return IntStream.of(-1, 1)
                .anyMatch(step -> isField(parts, at + step, DAYS + MONTHS)
                        || (isField(parts, at + 2 * step, DAYS + MONTHS)
                                && "/.-".contains(parts.get(at + step).text())));
    }

    private static boolean isBesideDate(List<Part> parts, int at) {
        int before = at - 1;
        while (before >= 0 && parts.get(before).letter() == DatePatterns.TEXT) {
            before--;
        }
        return isField(parts, before, DAYS + MONTHS);
    }

    private static boolean isField(List<Part> parts, int at, String letters) {
        return at >= 0 && at < parts.size() && letters.indexOf(parts.get(at).letter()) >= 0;
    }

    private static boolean has(Set<Character> present, String letters) {
        return letters.chars().anyMatch(c -> present.contains((char) c));
    }
}
