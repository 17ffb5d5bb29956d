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
            OWN_ITEM = 44;

    /** In {@link HostOps}. */
    public static final int ENTRY = 45,
            NUMBER_ENTRY = 46,
            TRUTH_ENTRY = 47,
            TEXT_ENTRY = 48,
            ENTRY_OR_NULL = 49,
            CONFORM = 50,
            ARGUMENT = 51,
            LOOK_UP = 52,
            GET = 53,
            AS_MAP = 54,
            AS_CLASS = 55,
            AS_LIST = 56,
            SIZE = 57,
            ITEM = 58,
            LOG = 59,
            LOG_SIZE = 60,
            CALL_LAMBDA = 61,
            SOURCE = 62;

    /** In {@link FrameOps}. */
    public static final int CHARGE = 63,
            CHARGE_FOR_TEXT = 64,
            LOAD = 65,
            CELL = 66,
            UNPACK = 67,
            UNPACK_VALUE = 68,
            PACK = 69,
            PACK_VALUE = 70,
            STORE = 71,
            STORE_VALUE = 72,
            RETURNING = 73,
            DESCEND = 74,
            DELIVER = 75;

    /** In {@link TreeOps}. */
    public static final int OBSERVE = 76,
            FIND = 77,
            VIEW = 78,
            VIEW_AS = 79,
            COMBINE = 80,
            AFFIX = 81,
            IS_TRUE = 82,
            FIELD = 83,
            INDEX = 84,
            NEW_VALUES = 85,
            PUT = 86,
            FIT = 87,
            CALL = 88,
            GATHER = 89,
            CALL_FN = 90,
            ITEMS = 91,
            NEW_ITEMS = 92,
            KEEP = 93,
            TO_LIST = 94;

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
