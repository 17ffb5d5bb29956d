package org.abcalc.functions.spreadsheet;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Letters without their accents. Unicode never changes a decomposition, so the order is the same everywhere. */
final class BaseLetters {
    private static final char FIRST_ACCENTED = 'À';
    private static final char END_OF_CYRILLIC = 0x500;
    private static final char FIRST_EXTENDED = 0x1E00;
    private static final char END_OF_EXTENDED = 0x2000;

    private BaseLetters() {}

    /** Loads only once a text has such a letter. */
    private static final class Table {
        static final Map<Integer, String> BASES = read();

        private Table() {}

        private static Map<Integer, String> read() {
            Map<Integer, String> bases = new HashMap<>();
            // Unicode does not decompose strokes and ligatures.
            for (String entry : List.of("øo", "łl", "đd", "ðd", "ħh", "ŧt", "ßss", "æae", "œoe")) {
                bases.put(entry.codePointAt(0), entry.substring(1));
            }
            IntStream.concat(
                            IntStream.range(FIRST_ACCENTED, END_OF_CYRILLIC),
                            IntStream.range(FIRST_EXTENDED, END_OF_EXTENDED))
                    .forEach(c -> {
                        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
                        // These two are letters of their own in the Cyrillic alphabets.
                        if (parts.length() > 1 && Character.isLetter(c) && c != 'й' && c != 'ї') {
                            bases.put(c, bases.getOrDefault(parts.codePointAt(0), parts.substring(0, 1)));
                        }
                    });
            return Map.copyOf(bases);
        }
    }

    /** Returns what a folded code point sorts as, which for a lone accent is nothing, or null if that is itself. */
    static @Nullable String of(int folded) {
        if (folded < FIRST_ACCENTED || folded >= END_OF_EXTENDED) {
            return null;
        }
        return folded >= 0x300 && folded < 0x370 ? "" : Table.BASES.get(folded);
    }

    /** Returns the folded code points of a text from an index on, without accents. */
    static int[] of(String text, int from) {
        return text.substring(from)
                .codePoints()
                .map(CellOrder::fold)
                .flatMap(c -> {
                    String base = of(c);
                    return base == null ? IntStream.of(c) : base.codePoints();
                })
                .toArray();
    }
}
