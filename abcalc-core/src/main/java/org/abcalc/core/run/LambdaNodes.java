package org.abcalc.core.run;

import java.util.Arrays;
import java.util.Objects;
import org.abcalc.CalculatorException;
import org.abcalc.Value;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.value.Kinds;
import org.abcalc.core.value.ListValue;
import org.abcalc.core.value.Null;
import org.abcalc.core.value.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * The fast forms of the functions that run a lambda on each item of a list: the lambda becomes the body of a loop. Each
 * hands anything but a list to its call, and all calls deep in a recursion.
 */
public final class LambdaNodes {
    private static final int STEPS_PER_CALL = 10;
    private static final int STEPS_PER_ITEM = 9;
    private static final int STEPS_TO_KEEP = 7;
    private static final int BYTES_PER_ITEM = 8;
    private static final int FIRST_ROOM = 16;

    private LambdaNodes() {}

    /** A call with a list first and a lambda last, whose last parameter is the item. */
    public interface OverItems extends Node.Loop {
        /** Returns the general call. */
        JavaCall call();

        /** Prepares what the loop gathers. */
        void prepare(ItemCursor cursor, Frame frame);

        private Argument lambda() {
            return call().arguments().get(call().count() - 1);
        }

        /** Returns the slots of the lambda's parameters. */
        default Argument.Slots parameters() {
            return Objects.requireNonNull(lambda().lambdaSlots());
        }

        @Override
        default Node operand() {
            return call().arguments().get(0).node();
        }

        @Override
        default HotSpot body() {
            return (HotSpot) lambda().node();
        }

        @Override
        default @Nullable ItemCursor begin(long a, Frame frame) {
            if (!(frame.boxed(a) instanceof ListValue list) || frame.extension() != null) {
                return null;
            }
            Argument.Slots parameters = parameters();
            ItemCursor cursor =
                    new ItemCursor(list, parameters.first() + parameters.count() - 1, parameters.usesOfLast(), frame);
            try {
                frame.tick(STEPS_PER_CALL);
                prepare(cursor, frame);
            } catch (CalculatorException e) {
                throw Failure.from(e).at(call().place());
            }
            return cursor;
        }

        @Override
        default long otherwise(long a, Frame frame) {
            return call().call(call().arguments().get(0).fit(a, frame), null, null, null, frame);
        }

        @Override
        default RuntimeException failed(CalculatorException failure, Frame frame) {
            CalculatorException unwound = lambda().unwound(failure, frame.mark(), frame.reserved(), frame);
            return Failure.from(call().named(unwound)).at(call().place());
        }

        /** Reads the lambda's result as a condition. */
        default boolean holds(long result, Frame frame) {
            frame.tick(STEPS_PER_ITEM);
            return result == Packed.TRUE || (result != Packed.FALSE && countsAsTrue(frame.unpack(result), frame));
        }

        private boolean countsAsTrue(Value condition, Frame frame) {
            if (!(condition instanceof Null) && Kinds.numeric(condition) == null) {
                Message message = Message.of("argument.not-condition").with("found", condition.kind());
                throw Failure.type(call().function().complaint(1, message)).at(lambda().place());
            }
            return Kinds.isTrue(condition, frame);
        }
    }

    /** The list of the lambda's results. */
    public record Mapping(JavaCall call) implements OverItems {
        @Override
        public void prepare(ItemCursor cursor, Frame frame) {
            frame.reserve((long) BYTES_PER_ITEM * cursor.size);
            frame.charge((long) STEPS_TO_KEEP * cursor.size);
            cursor.gathered = new Value[cursor.size];
        }

        @Override
        public boolean take(long result, Object item, ItemCursor cursor, Frame frame) {
            frame.tick(STEPS_PER_ITEM);
            cursor.gathered[cursor.count++] = Invocation.collected(result, frame);
            return true;
        }

        @Override
        public long end(ItemCursor cursor, Frame frame) {
            return frame.box(ListValue.of(cursor.gathered, frame));
        }
    }

    /** The list of the items for which the lambda holds. */
    public record Filtering(JavaCall call) implements OverItems {
        @Override
        public void prepare(ItemCursor cursor, Frame frame) {
            cursor.gathered = new Value[Math.min(cursor.size, FIRST_ROOM)];
        }

        @Override
        public boolean take(long result, Object item, ItemCursor cursor, Frame frame) {
            if (holds(result, frame)) {
                keep(cursor.entered(item, frame), cursor, frame);
            }
            return true;
        }

        private static void keep(Value item, ItemCursor cursor, Frame frame) {
            // An item of a host's list was made when it was read.
            frame.reserve(BYTES_PER_ITEM + (cursor.isBorrowed() ? Sizes.of(item) : 0));
            frame.tick(STEPS_TO_KEEP);
            if (cursor.count == cursor.gathered.length) {
                cursor.gathered = Arrays.copyOf(cursor.gathered, (int) Math.min(2L * cursor.count, cursor.size));
            }
            cursor.gathered[cursor.count++] = item;
        }

        @Override
        public long end(ItemCursor cursor, Frame frame) {
            return frame.box(ListValue.of(Arrays.copyOf(cursor.gathered, cursor.count), frame));
        }
    }

    /** The lambda's last result. The result so far waits in the slot of its first parameter, where it counts as held. */
    public record Folding(JavaCall call, int slot) implements OverItems {
        /** Creates the node. */
        public Folding(JavaCall call) {
            this(
                    call,
                    Objects.requireNonNull(call.arguments().get(2).lambdaSlots())
                            .first());
        }

        @Override
        public void prepare(ItemCursor cursor, Frame frame) {
            frame.store(frame.base + slot, call.arguments().get(1).node().run(frame));
        }

        @Override
        public long otherwise(long a, Frame frame) {
            Value list = call.arguments().get(0).fit(a, frame);
            Argument start = call.arguments().get(1);
            return call.call(list, start.fit(start.node().run(frame), frame), null, null, frame);
        }

        @Override
        public boolean take(long result, Object item, ItemCursor cursor, Frame frame) {
            frame.tick(STEPS_PER_ITEM);
            frame.store(frame.base + slot, result);
            return true;
        }

        @Override
        public long end(ItemCursor cursor, Frame frame) {
            return frame.load(frame.base + slot);
        }
    }

    /** Whether the lambda holds for some item, or for all if that is not what is sought. The first that decides ends it. */
    public record Seeking(JavaCall call, boolean sought) implements OverItems {
        @Override
        public void prepare(ItemCursor cursor, Frame frame) {
            cursor.outcome = Packed.of(!sought);
        }

        @Override
        public boolean take(long result, Object item, ItemCursor cursor, Frame frame) {
            boolean decides = holds(result, frame) == sought;
            cursor.outcome = Packed.of(decides == sought);
            return !decides;
        }

        @Override
        public long end(ItemCursor cursor, Frame frame) {
            return cursor.outcome;
        }
    }
}
