package org.abcalc.core.eval;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.abcalc.core.error.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Goes on with a deep recursion on a thread with a large stack, so that the call depth limit holds whatever stack the
 * host's thread has. The host's thread waits meanwhile, and still runs the host's functions and variable sources, which
 * may depend on its locks and thread-locals.
 */
final class StackExtension {
    /** The levels of nodes that are safe on a stack of 512 KB, at about 330 bytes each when interpreted. */
    static final int SAFE_LEVELS = 600;

    // A loop right at the limit would start a thread per call, so each extension moves the limit up a little.
    private static final int LEVELS_GAINED = 16;
    private static final int MOST_GAINS = 16;

    private static final int LEVELS = 20_000;
    private static final long STACK_BYTES = 16L << 20;
    private static final int STEPS_TO_START = 40_000;
    private static final int STEPS_TO_HAND_OVER = 10_000;

    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private final @Nullable StackExtension outer;
    private final int levelLimit;
    private boolean finished;

    private StackExtension(@Nullable StackExtension outer, int levels) {
        this.outer = outer;
        this.levelLimit = levels + LEVELS;
    }

    /** Evaluates a node of this height, on another thread if this one's stack may not hold it. */
    static long run(Node node, int height, Frame frame) {
        Frame.Extras state = frame.extras();
        StackExtension outer = state.extension;
        int limit = outer == null
                ? SAFE_LEVELS + LEVELS_GAINED * Math.min(state.extensionsMade, MOST_GAINS)
                : outer.levelLimit;
        if (Frame.stackLevels(frame.nesting) + height <= limit) {
            return node.get(frame);
        }
        frame.charge(STEPS_TO_START);
        state.extensionsMade++;
        StackExtension extension = new StackExtension(outer, Frame.stackLevels(frame.nesting));
        state.extension = extension;
        try {
            return extension.await(new Task<>(() -> node.get(frame)));
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("A node threw a checked exception", e);
        } finally {
            state.extension = outer;
        }
    }

    private long await(Task<Long> task) throws Exception {
        Runnable work = () -> {
            task.run();
            // A host's function that was interrupted in a wait has cleared its thread's flag, and this one has it.
            boolean stopped = Thread.currentThread().isInterrupted();
            tasks.add(() -> {
                finished = true;
                if (stopped) {
                    Thread.currentThread().interrupt();
                }
            });
        };
        Thread worker = new Thread(null, work, "abcalc-deep-recursion", STACK_BYTES, false);
        worker.setDaemon(true);
        try {
            worker.start();
        } catch (OutOfMemoryError noMoreThreads) {
            throw Failure.limit("Calls are nested too deeply for this JVM, which cannot start another thread.");
        }
        boolean interrupted = false;
        while (!finished) {
            try {
                Runnable next = tasks.take();
                next.run();
            } catch (InterruptedException e) {
                interrupted = true;
                worker.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return task.outcome();
    }

    /** Runs the host's code on the thread that started the evaluation. */
    static <T extends @Nullable Object> T onHostThread(Frame frame, Callable<T> code) throws Exception {
        StackExtension extension = frame.extension();
        if (extension == null) {
            return code.call();
        }
        frame.charge(STEPS_TO_HAND_OVER);
        return extension.handBack(code);
    }

    private <T extends @Nullable Object> T handBack(Callable<T> code) throws Exception {
        StackExtension next = outer;
        Task<T> task = new Task<>(next == null ? code : () -> next.handBack(code));
        tasks.add(task);
        return task.outcome();
    }

    /** A task whose outcome is waited for to the end: two threads must never work on the frame at once. */
    private static final class Task<T extends @Nullable Object> extends FutureTask<T> {
        Task(Callable<T> code) {
            super(code);
        }

        T outcome() throws Exception {
            boolean interrupted = false;
            try {
                while (true) {
                    try {
                        return get();
                    } catch (InterruptedException e) {
                        interrupted = true;
                    }
                }
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof Exception thrown ? thrown : e;
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
