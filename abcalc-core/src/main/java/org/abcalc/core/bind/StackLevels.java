package org.abcalc.core.bind;

/**
 * Counts how much of the Java stack a body will take when it runs, in levels of about 330 bytes. A node takes one level.
 * From these counts an evaluation knows when a recursion has to go on in a thread with a larger stack.
 */
public final class StackLevels {
    /** What lies between the call of a {@code fn} and its body. */
    public static final int OF_FN_CALL = 2;

    /** What lies between the call of a Java function and an argument that it evaluates. */
    static final int OF_JAVA_CALL = 3;

    static final int OF_LAMBDA = 1;
    static final int OF_LOOP = 2;
    static final int OF_ASSIGNMENT = 1;

    private int level;
    private int height;

    StackLevels() {}

    void descend(int levels) {
        level += levels;
        height = Math.max(height, level);
    }

    void ascend(int levels) {
        level -= levels;
    }

    /** Returns the levels down to the node that is being bound. */
    int level() {
        return level;
    }

    /** Returns the most levels so far. */
    int height() {
        return height;
    }

    /** Starts to measure a part, and returns what {@link #endPart} needs. */
    int startPart() {
        int outer = height;
        height = level;
        return outer;
    }

    /** Returns the most levels within the part. */
    int endPart(int outer) {
        int part = height - level;
        height = Math.max(height, outer);
        return part;
    }
}
