package org.abcalc;

import java.util.Map;

/** A proposed change to a text: a stretch and what replaces it. */
public interface Edit {
    /** Returns the index of the first {@code char} to replace. */
    int offset();

    /** Returns how many {@code char}s to replace; 0 for an insertion. */
    int length();

    /** Returns the new text for the stretch. */
    String replacement();

    /** Returns a few words that offer the edit, for a menu or a button. */
    default String message() {
        return replacement();
    }

    /** Returns the code of the edit's message: {@code fix.insert}, {@code fix.remove} or {@code fix.replace}. */
    default String code() {
        return length() == 0 ? "fix.insert" : replacement().isEmpty() ? "fix.remove" : "fix.replace";
    }

    /** Returns the values that were put into the message, by name. */
    default Map<String, Object> arguments() {
        return Map.of("text", replacement());
    }

    /** Returns the text with this edit made. */
    default String applyTo(String text) {
        return text.substring(0, offset()) + replacement() + text.substring(offset() + length());
    }

    /**
     * Returns a new map for a JSON library, with the keys {@code offset}, {@code length}, {@code replacement},
     * {@code message}, {@code code} and {@code arguments}. In place of the last three, a {@link Completion} has
     * {@code name}, {@code kind} (as its name), {@code signature} and {@code description}.
     */
    default Map<String, Object> toMap() {
        return this instanceof Completion completion ? PlainData.of(completion) : PlainData.of(this);
    }
}
