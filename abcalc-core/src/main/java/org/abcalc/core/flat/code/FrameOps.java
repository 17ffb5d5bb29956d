package org.abcalc.core.flat.code;

import org.abcalc.Value;
import org.abcalc.core.run.Frame;
import org.abcalc.core.run.Packed;
import org.abcalc.core.run.call.Shortcuts;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.trait.Shortcut;
import org.abcalc.core.value.Sizes;

/** The instructions on the evaluation's {@link Frame}. A slot is its offset, and 1 if it is local or else 0. */
public final class FrameOps {
    /** A program leaves a deeper stack than this to the tree, which can go on in another thread. */
    private static final int MOST_LEVELS = 400;

    private FrameOps() {}

    /** Charges steps, and so notices the limit, the timeout and an interrupt. */
    @Op.Defines(Op.CHARGE)
    public static void charge(long steps, Attempt attempt) {
        attempt.frame().charge(steps);
    }

    /** Charges what a {@link Shortcut} costs for its first argument. */
    @Op.Defines(Op.CHARGE_FOR_TEXT)
    public static void chargeForText(String text, Attempt attempt) {
        attempt.frame().charge(text.length() / Shortcuts.CHARS_PER_STEP);
    }

    /** Returns what a slot holds, packed. */
    @Op.Defines(Op.LOAD)
    public static long load(int offset, int isLocal, Attempt attempt) {
        return attempt.frame().load(index(offset, isLocal, attempt.frame()));
    }

    private static int index(int offset, int isLocal, Frame frame) {
        return (isLocal != 0 ? frame.base : frame.memoryBase) + offset;
    }

    /** Returns a cell of a model, packed. What it takes to settle the cell is for good, even if the attempt misses. */
    @Op.Defines(Op.CELL)
    public static long cell(CellRead read, Attempt attempt) {
        long packed = read.known(attempt.frame());
        if (packed == Packed.UNSET) {
            attempt.forGood(read);
            packed = read.known(attempt.frame());
        }
        Guard.check(packed != Packed.UNSET);
        return packed;
    }

    /** Returns the digits of a packed number at a scale. */
    @Op.Defines(Op.UNPACK)
    public static long unpack(long packed, int scale) {
        Guard.check(Packed.isNumber(packed));
        return Packed.scale(packed) == scale
                ? Packed.unscaled(packed)
                : ValueOps.rescale(Packed.unscaled(packed), Packed.scale(packed), scale);
    }

    /** Returns the value that has just been loaded. A text that is still to be flattened would be paid for only once. */
    @Op.Defines(Op.UNPACK_VALUE)
    public static Value unpackValue(long packed, Attempt attempt) {
        Value value = attempt.frame().unpack(packed);
        Guard.check(!Sizes.isUnsettled(value));
        return value;
    }

    /** Packs digits at a scale. */
    @Op.Defines(Op.PACK)
    public static long pack(long digits, int scale) {
        long packed = Packed.number(digits, scale);
        Guard.check(packed != Packed.UNSET);
        return packed;
    }

    /** Packs a value. */
    @Op.Defines(Op.PACK_VALUE)
    public static long packValue(Value value, Attempt attempt) {
        return attempt.frame().pack(value);
    }

    /** Writes a packed number to a slot. Nothing that can miss may follow. */
    @Op.Defines(Op.STORE)
    public static void store(int offset, int isLocal, long packed, Attempt attempt) {
        attempt.frame().store(index(offset, isLocal, attempt.frame()), packed);
    }

    /** Does the same with a value. */
    @Op.Defines(Op.STORE_VALUE)
    public static void storeValue(int offset, int isLocal, Value value, Attempt attempt) {
        store(offset, isLocal, packValue(value, attempt), attempt);
    }

    /** Returns the signal that returns a packed value. */
    @Op.Defines(Op.RETURNING)
    public static long returning(long packed, Attempt attempt) {
        attempt.frame().returned = packed;
        return Packed.RETURN;
    }

    /** Tells the frame of so many more calls and levels, or with negative numbers that they have ended. */
    @Op.Defines(Op.DESCEND)
    public static void descend(long calls, long levels, Attempt attempt) {
        Frame frame = attempt.frame();
        frame.calls += (int) calls;
        frame.levels += (int) levels;
        Guard.check(calls < 0 || (frame.levels <= MOST_LEVELS && Attempt.hasRoomForCalls(frame)));
    }

    /** Returns a text's value in a form for the host. */
    @Op.Defines(Op.DELIVER)
    public static Value deliver(Value value, Attempt attempt) {
        return attempt.frame().deliver(attempt.frame().pack(value));
    }
}
