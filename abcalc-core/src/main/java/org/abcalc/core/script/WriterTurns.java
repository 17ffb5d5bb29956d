package org.abcalc.core.script;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.abcalc.core.limit.Meter;

/**
 * Lets the scripts that change one engine scope take turns. They do not simply keep the scope's lock while they run, since
 * a thread that waits for that notices no interrupt. Both methods are called with that lock held.
 */
final class WriterTurns {
    /** The threads whose turn it is, by the scope's lock. A scope is here only while a script runs on it. */
    private static final Map<Object, Thread> WRITERS = Collections.synchronizedMap(new IdentityHashMap<>());

    private WriterTurns() {}

    /** Waits for this thread's turn, and returns false if it has that already, further out. */
    static boolean take(Object lock) {
        Thread self = Thread.currentThread();
        for (Thread writer = WRITERS.putIfAbsent(lock, self);
                writer != null;
                writer = WRITERS.putIfAbsent(lock, self)) {
            if (writer.equals(self)) {
                return false;
            }
            try {
                lock.wait();
            } catch (InterruptedException e) {
                self.interrupt();
                throw Meter.interrupted();
            }
        }
        return true;
    }

    static void end(Object lock) {
        WRITERS.remove(lock);
        lock.notifyAll();
    }
}
