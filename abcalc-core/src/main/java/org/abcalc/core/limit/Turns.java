package org.abcalc.core.limit;

import java.util.concurrent.locks.ReentrantLock;

/** Lets threads take turns on something that they share. An interrupt ends a thread's wait as it ends its evaluation. */
public final class Turns {
    private final ReentrantLock lock = new ReentrantLock();

    /** Waits for this thread's turn, which it must {@link #end}. A thread that need not wait may be an interrupted one. */
    public void take() {
        if (lock.tryLock()) {
            return;
        }
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Meter.interrupted();
        }
    }

    /** Lets the next thread have its turn. */
    public void end() {
        lock.unlock();
    }

    /** Tells whether it is this thread's turn. */
    public boolean isMine() {
        return lock.isHeldByCurrentThread();
    }
}
