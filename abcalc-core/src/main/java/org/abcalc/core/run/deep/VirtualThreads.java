package org.abcalc.core.run.deep;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.concurrent.ThreadFactory;
import org.abcalc.core.limit.Meter;
import org.jspecify.annotations.Nullable;

/** Reaches the virtual threads of a JDK that is newer than the one that the engine is compiled for. */
final class VirtualThreads {
    private static final int FIRST_JDK = 21;

    /** Before this, a virtual thread that waits inside {@code synchronized} keeps the carrier that its helper needs. */
    private static final int FIRST_JDK_WITHOUT_PINNING = 24;

    private static final int MILLIS_TO_START = 1000;

    private static final @Nullable Method IS_VIRTUAL;
    private static final @Nullable ThreadFactory HELPERS;

    static {
        int jdk = Runtime.version().feature();
        try {
            IS_VIRTUAL = jdk < FIRST_JDK ? null : Thread.class.getMethod("isVirtual");
            HELPERS = jdk < FIRST_JDK_WITHOUT_PINNING ? null : factory();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JDK lacks the API of virtual threads.", e);
        }
    }

    private VirtualThreads() {}

    private static ThreadFactory factory() throws ReflectiveOperationException {
        Class<?> type = Class.forName("java.lang.Thread$Builder");
        Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
        type.getMethod("inheritInheritableThreadLocals", boolean.class).invoke(builder, false);
        return (ThreadFactory) type.getMethod("factory").invoke(builder);
    }

    static boolean isVirtual(Thread thread) {
        try {
            return IS_VIRTUAL != null && (Boolean) IS_VIRTUAL.invoke(thread);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JDK lacks the API of virtual threads.", e);
        }
    }

    /**
     * Tells whether a virtual helper would get to run while the current thread waits for it. It would not if this thread
     * is pinned to the only carrier, as it is in a static initializer.
     */
    static boolean canHelp() {
        if (HELPERS == null) {
            return false;
        }
        Thread probe = HELPERS.newThread(() -> {});
        probe.start();
        try {
            probe.join(MILLIS_TO_START);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Meter.interrupted();
        }
        return !probe.isAlive();
    }

    /** Returns a thread that is not started yet, if virtual threads {@link #canHelp}. */
    static Thread create(Runnable work) {
        return Objects.requireNonNull(HELPERS).newThread(work);
    }
}
