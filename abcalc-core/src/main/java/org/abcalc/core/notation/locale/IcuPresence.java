package org.abcalc.core.notation.locale;

import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;

/** Guards the classes that use ICU4J. A host may leave that large library out, and many formulas work without it. */
public final class IcuPresence {
    private static final boolean IS_PRESENT = find();

    private IcuPresence() {}

    /** Fails with a message that names the dependency, unless ICU4J is on the class path. */
    public static void require() {
        if (!IS_PRESENT) {
            throw Failure.installation(Message.of("host.missing-icu"), null);
        }
    }

    private static boolean find() {
        try {
            Class<?> icu = Class.forName("com.ibm.icu.util.ULocale", false, IcuPresence.class.getClassLoader());
            return IcuPresence.class.getModule().canRead(icu.getModule());
        } catch (ClassNotFoundException missing) {
            return false;
        }
    }
}
