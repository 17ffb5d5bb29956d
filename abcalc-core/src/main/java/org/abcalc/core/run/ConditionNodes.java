package org.abcalc.core.run;

import org.jspecify.annotations.Nullable;
import org.abcalc.Value;
import org.abcalc.core.value.Operator;
import org.abcalc.core.value.Text;

/** The nodes of comparisons, and of {@code and} and {@code or}. */
public final class ConditionNodes {
    private ConditionNodes() {}

    /** A comparison, with the packed booleans that it gives for each order of two short numbers. */
    public record Compare(Node left, Node right, long ifLess, long ifEqual, long ifGreater, Operation operation)
            implements Node {
        /** Returns the node for a comparing operator. */
        public static Compare of(Node left, Node right, Operation operation) {
            Operator operator = operation.operator();
            return new Compare(
                    left,
                    right,
                    Packed.of(operator.holdsFor(-1)),
                    Packed.of(operator.holdsFor(0)),
                    Packed.of(operator.holdsFor(1)),
                    operation);
        }

        @Override
        public long run(Frame frame) {
            long a = left.run(frame);
            Value waiting = operation.waiting(a, frame);
            long b = right.run(frame);
            long difference = Packed.subtract(a, b);
            if (difference == Packed.BOXED) {
                return operation.apply(a, waiting, b, frame);
            }
            long sign = Packed.unscaled(difference);
            return sign < 0 ? ifLess : sign == 0 ? ifEqual : ifGreater;
        }
    }

    /**
 * {@code =}, {@code !=}, {@code in} or {@code not in} with a few short constant strings on the right.
 *
 * @param left the left operand
 * @param texts the strings
 * @param right the constant that they are from
 * @param wanted the result if the left operand is one of them
 * @param operation the operator
 */
public record AmongTexts(Node left, Texts texts, Value right, boolean wanted, Operation operation) implements Node {
 @Override public long run(Frame frame) { long a = left.run(frame);
  if (a == Packed.BOXED && frame.result instanceof Text text && text.isShort()) { String string = text.asString();
    for (Texts some = texts; some != null; some = some.more) { if (some.first.equals(string)) { return Packed.of(wanted); } }
    return Packed.of(!wanted); }
  return operation.apply(frame.unpack(a), right, frame); } }

/** One string, and maybe more. */
public record Texts(String first, @Nullable Texts more) {}

    /** {@code = null}, or {@code != null} if null is not wanted. */
    public record CompareNull(Node left, boolean wanted) implements Node {
        @Override
        public long run(Frame frame) {
            return Packed.of((left.run(frame) == Packed.NULL) == wanted);
        }
    }

    /** {@code and}: a left operand that is false leaves the right one unevaluated. */
    public record And(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = truth(left.run(frame), operation, frame);
            return a == Packed.FALSE ? a : undecided(a, right.run(frame), operation, frame);
        }
    }

    /** {@code or}: a left operand that is true leaves the right one unevaluated. */
    public record Or(Node left, Node right, Operation operation) implements Node {
        @Override
        public long run(Frame frame) {
            long a = truth(left.run(frame), operation, frame);
            return a == Packed.TRUE ? a : undecided(a, right.run(frame), operation, frame);
        }
    }

    private static long truth(long packed, Operation operation, Frame frame) {
        return packed == Packed.NULL ? packed : Packed.of(frame.isTrue(packed, operation.place()));
    }

    /** Returns the result where the left operand did not decide it. */
    private static long undecided(long a, long b, Operation operation, Frame frame) {
        return a != Packed.NULL && (b == Packed.TRUE || b == Packed.FALSE) ? b : operation.apply(a, null, b, frame);
    }
}
