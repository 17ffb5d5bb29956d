package org.abcalc;

/** A proposed change to a text: a stretch and what replaces it. */
public interface Edit {
    /** Returns the index of the first {@code char} to replace. */
    int offset();

    /** Returns how many {@code char}s to replace; 0 for an insertion. */
    int length();

    /** Returns the new text for the stretch. */
    String replacement();

    /** Returns the text with this edit made. */
    default String applyTo(String text) {
        return text.substring(0, offset()) + replacement() + text.substring(offset() + length());
    }
}
