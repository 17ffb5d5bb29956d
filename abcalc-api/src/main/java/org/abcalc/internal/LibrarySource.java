package org.abcalc.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a library comes from. Not for applications. */
public sealed interface LibrarySource {
    /** Returns the notation that the library is written in, or null for the calculator's. */
    @Nullable
    Locale locale();

    /** A file or a folder. */
    record OnDisk(Path path, @Nullable Locale locale) implements LibrarySource {}

    /** A file or a folder on the class path. */
    record Resource(String name, @Nullable Locale locale) implements LibrarySource {}

    /** The text itself, with a name for messages. */
    record Inline(String name, String text, @Nullable Locale locale) implements LibrarySource {}

    /** The operating system's folder for ABCalc functions, if it exists. */
    record DefaultFolder(@Nullable Locale locale) implements LibrarySource {}
}
