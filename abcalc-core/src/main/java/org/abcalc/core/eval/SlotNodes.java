package org.abcalc.core.eval;

/**
 * Operators between a slot and another slot or a packed constant, which is what loops and recursions mostly do. Reading
 * such operands has no effect, so whatever is out of the ordinary goes to the general node from its start.
 */
final class SlotNodes {
    private SlotNodes() {}

    /** Returns the node that is specialised for the operands, if there is one, or else the node itself. */
    static Node specialised(BinaryNode node) {
        if (node.left.frameSlot() < 0 || node.right.frameSlot() == Node.COMPUTED) {
            return node;
        }
        if (node instanceof OperatorNodes.Compare compare) {
            return new Comparison(compare);
        }
        return switch (node.operator) {
            case ADD -> new Sum(node);
            case SUBTRACT -> new Difference(node);
            case MULTIPLY -> new Product(node);
            default -> node;
        };
    }

    abstract static class Pair extends Node {
        final BinaryNode general;
        private final int leftSlot;
        private final int rightSlot;
        private final long rightConstant;

        Pair(BinaryNode general) {
            this.general = general;
            this.leftSlot = general.left.frameSlot();
            this.rightSlot = general.right.frameSlot();
            this.rightConstant = general.right.packedConstant();
        }

        final long left(Frame frame) {
            return frame.slots[frame.base + leftSlot];
        }

        final long right(Frame frame) {
            return rightSlot < 0 ? rightConstant : frame.slots[frame.base + rightSlot];
        }
    }

    static final class Sum extends Pair {
        Sum(BinaryNode general) {
            super(general);
        }

        @Override
        long run(Frame frame) {
            long sum = Packed.add(left(frame), right(frame));
            return sum == Packed.BOXED ? general.run(frame) : sum;
        }
    }

    static final class Difference extends Pair {
        Difference(BinaryNode general) {
            super(general);
        }

        @Override
        long run(Frame frame) {
            long difference = Packed.subtract(left(frame), right(frame));
            return difference == Packed.BOXED ? general.run(frame) : difference;
        }
    }

    static final class Product extends Pair {
        Product(BinaryNode general) {
            super(general);
        }

        @Override
        long run(Frame frame) {
            long product = Packed.multiply(left(frame), right(frame));
            return product == Packed.BOXED ? general.run(frame) : product;
        }
    }

    static final class Comparison extends Pair {
        private final OperatorNodes.Compare compare;

        Comparison(OperatorNodes.Compare general) {
            super(general);
            this.compare = general;
        }

        @Override
        long run(Frame frame) {
            long a = left(frame);
            long b = right(frame);
            return Packed.areAligned(a, b) ? compare.outcome(a, b) : general.run(frame);
        }
    }
}
