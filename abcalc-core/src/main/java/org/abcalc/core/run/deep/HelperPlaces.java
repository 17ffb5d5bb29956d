package org.abcalc.core.run.deep;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.limit.Meter;

/** Bounds how many virtual threads at once have platform threads as their helpers. The others wait. */
final class HelperPlaces {
    private static final int PLACES = 64;
    private static final int MILLIS_BETWEEN_CHECKS = 50;

    /** If no place has come free for so long, the threads that have one may well be waiting for this one. */
    private static final long NANOS_OF_PATIENCE = TimeUnit.SECONDS.toNanos(30);

    private static final Semaphore FREE = new Semaphore(PLACES);
    private static volatile long lastLeft = System.nanoTime();

    private HelperPlaces() {}

    /** Waits for a place, within an evaluation's time. */
    static void take(Meter meter) {
        long start = System.nanoTime();
        try {
            while (!FREE.tryAcquire(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS)) {
                meter.checkTime();
                long now = System.nanoTime();
                if (Math.min(now - start, now - lastLeft) > NANOS_OF_PATIENCE) {
                    throw Failure.limit(Message.of("limit.threads"));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Meter.interrupted();
        }
    }

    static void leave() {
        lastLeft = System.nanoTime();
        FREE.release();
    }
}
