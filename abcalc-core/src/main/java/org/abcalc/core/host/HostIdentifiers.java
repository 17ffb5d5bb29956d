package org.abcalc.core.host;

import java.net.URI;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The JDK's types that name something, and that formulas see as text. */
public final class HostIdentifiers {
    static final int STEPS = 20;

    private HostIdentifiers() {}

    /** Tells whether a class is one of them. */
    public static boolean isIdentifier(Class<?> type) {
        return type == UUID.class || type == Currency.class || type == Locale.class || type == URI.class;
    }

    /** Returns the text of one of them, such as {@code EUR} or {@code de-CH}, and null for any other object. */
    static @Nullable String textOf(Object object) {
        if (!isIdentifier(object.getClass())) {
            return null;
        }
        return object instanceof Locale locale ? locale.toLanguageTag() : object.toString();
    }
}
