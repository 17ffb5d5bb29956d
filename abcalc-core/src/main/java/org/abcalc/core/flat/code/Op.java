package org.abcalc.core.flat.code;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The instructions. One is a {@code long} of five fields: its operation, the register of its result, and up to three
 * operands. Registers hold {@code long}s or references, and each kind is numbered on its own.
 *
 * <p>The operations are {@code int}s because the interpreter switches on them more quickly than on an enum.
 */
public final class Op {
    /** The most registers of one kind, and the most instructions in a program. */
    public static final int MOST = 1 << 13;

    /** Added to the number of a reference, it names a constant and no register. */
    public static final int CONSTANT = MOST;

    /** Control, which has no methods. A jump has its destination in the place of a result. */
    public static final int JUMP = 0,
            JUMP_UNLESS = 1,
            MOVE = 2,
            MOVE_REFERENCE = 3,
            GIVE = 4,
            GIVE_VALUE = 5,
            RECURSE = 6;

    /** In {@link NumberOps}. */
    public static final int ADD = 7,
            SUBTRACT = 8,
            MULTIPLY = 9,
            MULTIPLY_ADD = 10,
            MAGNITUDE = 11,
            SIGNED_BY = 12,
            QUOTIENT = 13,
            REMAINDER = 14,
            ROUND = 15,
            LESS = 16,
            AT_MOST = 17,
            EQUAL = 18,
            AND = 19,
            OR = 20,
            XOR = 21,
            SELECT = 22,
            REQUIRE = 23,
            REQUIRE_FEW_PLACES = 24;

    /** In {@link ValueOps}. */
    public static final int NUMBER = 25,
            TRUTH = 26,
            TEXT = 27,
            DAY = 28,
            AMOUNT = 29,
            IS_PRESENT = 30,
            SELECT_REFERENCE = 31,
            OF_DECIMAL = 32,
            OF_FRACTION = 33,
            OF_PERCENT = 34,
            OF_TRUTH = 35,
            OF_TEXT = 36,
            OF_DAY = 37,
            OF_INT = 38,
            SAME_TEXT = 39,
            JOIN = 40,
            DAY_NUMBER = 41,
            MOVE_DAY = 42,
            SHORTCUT = 43,
            OWN_ITEM = 44,
            WIDE = 45,
            CALCULATE = 46,
            COMPARE = 47;

    /** An {@link #ENTRY} and its conversion in one, which saves the interpreter a dispatch. */
    public static final int NUMBER_ENTRY = 48, TRUTH_ENTRY = 49, TEXT_ENTRY = 50;

    /** In {@link HostOps}. */
    public static final int ENTRY = 51,
            ENTRY_OR_NULL = 52,
            CONFORM = 53,
            ARGUMENT = 54,
            LOOK_UP = 55,
            GET = 56,
            AS_MAP = 57,
            AS_CLASS = 58,
            AS_LIST = 59,
            SIZE = 60,
            ITEM = 61,
            LOG = 62,
            CALL_LAMBDA = 63,
            SOURCE = 64;

    /** In {@link FrameOps}. From here on, an instruction needs a frame. */
    public static final int CHARGE = 65,
            CHARGE_FOR_TEXT = 66,
            LOAD = 67,
            CELL = 68,
            UNPACK = 69,
            UNPACK_VALUE = 70,
            PACK = 71,
            PACK_VALUE = 72,
            STORE = 73,
            STORE_VALUE = 74,
            RETURNING = 75,
            DESCEND = 76,
            DELIVER = 77;

    /** In {@link TreeOps}. */
    public static final int OBSERVE = 78,
            FIND = 79,
            VIEW = 80,
            VIEW_AS = 81,
            COMBINE = 82,
            AFFIX = 83,
            IS_TRUE = 84,
            FIELD = 85,
            INDEX = 86,
            NEW_VALUES = 87,
            PUT = 88,
            FIT = 89,
            CALL = 90,
            GATHER = 91,
            CALL_FN = 92,
            ITEMS = 93,
            NEW_ITEMS = 94,
            KEEP = 95,
            TO_LIST = 96;

    private static final int OPERATION_BITS = 8;
    private static final int FIELD_BITS = 14;

    /**
     * Marks the method that defines an operation. Its {@code long} and reference parameters are the operands, an {@code
     * int} is written in the instruction itself, and an {@link Attempt} is the one that is running.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Defines {
        /** Returns the operation. */
        int value();

        /**
         * Returns the classes for which the method has an overload with that as its first parameter. A generated class tests
         * for them itself, so that the JIT leaves out those that never occur in its formula.
         */
        Class<?>[] usuallyOn() default {};
    }

    private Op() {}

    /** Returns an instruction. */
    public static long of(int operation, int result, int a, int b, int c) {
        long operands = ((long) c << FIELD_BITS | b) << FIELD_BITS | a;
        return (operands << FIELD_BITS | result) << OPERATION_BITS | operation;
    }

    /** Returns an instruction's operation. */
    public static int operation(long instruction) {
        return (int) instruction & ((1 << OPERATION_BITS) - 1);
    }

    /** Returns the register of an instruction's result, or a jump's destination. */
    public static int result(long instruction) {
        return operand(instruction, -1);
    }

    /** Returns an instruction's operand, from 0 to 2. */
    public static int operand(long instruction, int index) {
        return (int) (instruction >>> (OPERATION_BITS + FIELD_BITS * (index + 1))) & ((1 << FIELD_BITS) - 1);
    }
}
