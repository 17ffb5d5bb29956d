package org.abcalc.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that is written like one of the console's commands.
 *
 * @param word the command, in lower case
 * @param hasColon whether a colon before it says that no variable is meant
 * @param argument the rest of the line
 * @param argumentStart the index after the word
 * @param end the index of the line's end
 */
record Command(String word, boolean hasColon, String argument, int argumentStart, int end) {
    private static final Pattern FORM = Pattern.compile(
            "(?im)(:?)(help(?!\\S)|explain(?!\\S)|(?:functions|variables|quit|exit)(?=\\h*+(?://|$)))(.*)");

    /** Returns the command that starts at an index, if one does. */
    static @Nullable Command at(String text, int index) {
        Matcher form = FORM.matcher(text).region(index, text.length());
        if (!form.lookingAt()) {
            return null;
        }
        return new Command(
                form.group(2).toLowerCase(Locale.ROOT),
                !form.group(1).isEmpty(),
                form.group(3).replaceFirst("//.*", "").strip(),
                form.end(2),
                form.end());
    }

    boolean takesFormula() {
        return word.equals("explain") && !argument.isEmpty();
    }
}
