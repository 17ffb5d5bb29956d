package org.abcalc.core.run.deep;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.jspecify.annotations.Nullable;

/**
 * Lets threads take turns as if they had one stack. A thread that has another run some code waits for the answer, and
 * meanwhile runs what it is asked to. So only one of them works at any time.
 */
final class Mailbox {
    /** An answer mostly comes sooner than a sleeping thread would wake. */
    private static final int YIELDS_BEFORE_SLEEP = 50;

    private static final int SPARE_FRAMES = 200;

    // Looked up in advance, since there may be no stack left for that when it is needed.
    private static final Class<?> INTERRUPT = InterruptedException.class;

    private final Thread owner;
    private volatile @Nullable Job letter;
    private boolean started;

    private Mailbox(@Nullable ThreadFactory threads) {
        this.started = threads == null;
        this.owner = threads == null ? Thread.currentThread() : threads.newThread(this::serveOnce);
    }

    static Mailbox ofCurrentThread() {
        return new Mailbox(null);
    }

    /** Returns the mailbox of a thread that starts with its first job, and ends with it. */
    static Mailbox ofNewThread(String name, ThreadFactory threads) {
        Mailbox mailbox = new Mailbox(threads);
        mailbox.owner.setName(name);
        mailbox.owner.setDaemon(true);
        return mailbox;
    }

    Thread owner() {
        return owner;
    }

    /** Has another thread run some code, and returns or throws what that does. Only the owner calls this. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The answer is what the code gave, and the code needs no call.
    <T extends @Nullable Object> T ask(Mailbox other, Supplier<T> code) {
        return (T) ask(other, none -> code.get(), null);
    }

    /** The same for a function's body. It is run right here, since every frame counts when such requests nest. */
    @Nullable
    Object ask(Mailbox other, FunctionDefinition.Body body, Call call) {
        // A stack overflow must come now, and not while the other thread is at work.
        descend(SPARE_FRAMES);
        Job job = new Job(body, call, this);
        other.post(job);
        for (Job next = take(); !next.equals(job); next = take()) {
            try {
                next.result = next.body.apply(next.call);
            } catch (Throwable e) {
                next.failure = e;
            }
            if (INTERRUPT.isInstance(next.failure)) {
                owner.interrupt();
            }
            next.sender.post(next);
        }
        if (job.failure != null) {
            throw Failure.rethrown(job.failure);
        }
        return job.result;
    }

    private void serveOnce() {
        Job job = take();
        try {
            job.result = job.body.apply(job.call);
        } catch (Throwable e) {
            job.failure = e;
        }
        job.sender.post(job);
    }

    private static int descend(int frames) {
        return frames == 0 ? 0 : descend(frames - 1) + 1;
    }

    private void post(Job job) {
        letter = job;
        if (started) {
            LockSupport.unpark(owner);
            return;
        }
        started = true;
        try {
            owner.start();
        } catch (OutOfMemoryError noMoreThreads) {
            throw Failure.limit(Message.of("limit.threads"));
        }
    }

    /** An interrupt stays set, and only keeps this from sleeping until the working thread has noticed it. */
    @SuppressWarnings("ThreadPriorityCheck") // Spinning would starve the working thread on a single processor.
    private Job take() {
        Job job = letter;
        for (int round = 0; job == null; round++) {
            if (round < YIELDS_BEFORE_SLEEP) {
                Thread.yield();
            } else {
                LockSupport.park(this);
            }
            job = letter;
        }
        letter = null;
        return job;
    }

    private static final class Job {
        final FunctionDefinition.Body body;
        final Call call;
        final Mailbox sender;

        @Nullable
        Object result;

        @Nullable
        Throwable failure;

        Job(FunctionDefinition.Body body, Call call, Mailbox sender) {
            this.body = body;
            this.call = call;
            this.sender = sender;
        }
    }
}
