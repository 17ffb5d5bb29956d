package org.abcalc.core.syntax.lexer;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.abcalc.core.name.Names;
import org.abcalc.core.syntax.Surroundings;
import org.jspecify.annotations.Nullable;

/** Tells the name of a function, as in {@code NORM.S.INV(p)}, from a variable with its fields. */
final class DottedNames {
    private static final int LONGEST = 200;

    /** Built on first use, which most texts never come to. */
    private static final class Declarations {
        static final Pattern HEADER =
                Pattern.compile("(?i)(?<![\\p{L}_])fn[\\s\\h]++([\\p{L}\\p{M}\\p{Nd}_.]{1," + LONGEST + "}+)");

        private Declarations() {}
    }

    private final String text;
    private final Surroundings surroundings;
    private @Nullable Set<String> declared;

    DottedNames(String text, Surroundings surroundings) {
        this.text = text;
        this.surroundings = surroundings;
    }

    /** Returns the end of the function's name that goes on after its first word, or the end of that word. */
    int end(int start, int endOfWord) {
        int end = endOfWord;
        while (text.startsWith(".", end) && end - start < LONGEST && Names.end(text, end + 1) > end + 1) {
            end = Names.end(text, end + 1);
        }
        boolean isCalled = end > endOfWord && text.startsWith("(", Blanks.skipWithComments(text, end));
        return isCalled && isFunction(Names.key(text.substring(start, end))) ? end : endOfWord;
    }

    private boolean isFunction(String key) {
        if (surroundings.arity(key) != null) {
            return true;
        }
        // A text may call a function before it declares it. A match in a string only changes which error is reported.
        if (declared == null) {
            declared = Declarations.HEADER
                    .matcher(text)
                    .results()
                    .map(header -> Names.key(header.group(1)))
                    .collect(Collectors.toSet());
        }
        return declared.contains(key);
    }
}
