package org.abcalc.core.flat.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.flat.code.FlatProgram;
import org.abcalc.core.flat.code.Op;
import org.jspecify.annotations.Nullable;

/** Collects the instructions and registers of a program. Instructions go into blocks, which only their ends leave. */
final class Assembly {
    /** A register is not expected to hold more than this. */
    static final double LARGEST = 0x1p63;

    private static final int[] NO_ANSWERS = {};
    private static final int[] READS = {Op.ENTRY, Op.NUMBER_ENTRY, Op.TRUTH_ENTRY, Op.TEXT_ENTRY};

    /** A straight run of instructions. More may be added to one that has been left, until the program is finished. */
    static final class Block {
        private long[] code = new long[8];
        private int size;
        private long steps;
        private int condition;
        private @Nullable Block otherwise;
        private @Nullable Block next;
        private int address;
    }

    private final List<Block> blocks = new ArrayList<>();
    private final List<Object> constants = new ArrayList<>();
    private final Map<Long, Integer> constantRegisters = new HashMap<>();
    private final BitSet isConstant = new BitSet();
    private long[] numbers = new long[16];

    /** For each {@code long} register, the greatest magnitude that it is expected to hold. */
    private double[] bounds = new double[16];

    private int numberCount;
    private int references = FlatProgram.VARIABLES + 1;
    private int instructions;
    private Block block = new Block();

    /** How many quicker forms are being tried, and how many of those run whether or not the tree would. */
    private int trying;

    private int speculating;

    /** The highest operation so far, which tells what the program needs. */
    int highestOperation;

    Assembly() {
        blocks.add(block);
    }

    int newNumber() {
        if (numberCount == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numberCount);
            bounds = Arrays.copyOf(bounds, 2 * numberCount);
        }
        return within(numberCount++);
    }

    int newReference() {
        return within(references++);
    }

    int references() {
        return references;
    }

    private static int within(int count) {
        if (count >= Op.MOST) {
            throw new Detour.TooLarge();
        }
        return count;
    }

    /** Returns the register of a constant. */
    int number(long value) {
        Integer known = constantRegisters.get(value);
        if (known != null) {
            return known;
        }
        int register = newNumber();
        numbers[register] = value;
        bounds[register] = Math.abs((double) value);
        isConstant.set(register);
        constantRegisters.put(value, register);
        return register;
    }

    /** Returns the operand for a constant reference. */
    int constant(Object value) {
        constants.add(value);
        return Op.CONSTANT + within(constants.size() - 1);
    }

    boolean isConstant(int register) {
        return isConstant.get(register);
    }

    long valueOf(int constant) {
        return numbers[constant];
    }

    double bound(int register) {
        return bounds[register];
    }

    /** Notes the magnitude that a register may have, and returns it. A form that would overflow is rejected. */
    int expect(int register, double bound) {
        if (bound >= LARGEST && trying > 0) {
            throw new Detour.Rejected();
        }
        bounds[register] = isConstant(register) ? bounds[register] : Math.max(bounds[register], bound);
        return register;
    }

    /** Adds an instruction that gives a {@code long}, and returns its register. */
    int toNumber(int operation, int... operands) {
        return add(operation, newNumber(), operands);
    }

    int toReference(int operation, int... operands) {
        return add(operation, newReference(), operands);
    }

    void effect(int operation, int... operands) {
        add(operation, 0, operands);
    }

    int add(int operation, int result, int... operands) {
        if (speculating > 0 && !isHarmless(operation)) {
            throw new Detour.Rejected();
        }
        // Reading an entry checks the map anyway.
        if (operation == Op.ENTRY && endsWith(Op.AS_MAP, operands[0])) {
            block.size--;
        }
        if (block.size == block.code.length) {
            block.code = Arrays.copyOf(block.code, 2 * block.size);
        }
        int[] fields = Arrays.copyOf(operands, 3);
        block.code[block.size++] = Op.of(operation, result, fields[0], fields[1], fields[2]);
        highestOperation = Math.max(highestOperation, operation);
        within(++instructions);
        return result;
    }

    /** Tells whether an instruction is cheap, is not noticed, and is unlikely to miss where the tree would not get to it. */
    private static boolean isHarmless(int operation) {
        return switch (operation) {
            case Op.SIGNED_BY,
                    Op.QUOTIENT,
                    Op.REMAINDER,
                    Op.REQUIRE,
                    Op.JOIN,
                    Op.MOVE_DAY,
                    Op.SHORTCUT,
                    Op.OWN_ITEM,
                    Op.SAME_TEXT,
                    Op.CALCULATE -> false;
            default -> operation <= Op.ARGUMENT || operation == Op.AS_MAP;
        };
    }

    private boolean endsWith(int operation, int result) {
        long last = block.size == 0 ? 0 : block.code[block.size - 1];
        return Op.operation(last) == operation && Op.result(last) == result;
    }

    /** Converts an object that has no other use. If it is an entry that has just been read, one instruction does both. */
    int convert(int operation, int forEntry, boolean toReference, int object, int parameter) {
        if (!endsWith(Op.ENTRY, object) || object != references - 1) {
            return add(operation, toReference ? newReference() : newNumber(), object, parameter);
        }
        long entry = block.code[--block.size];
        references--;
        return add(
                forEntry,
                toReference ? newReference() : newNumber(),
                Op.operand(entry, 0),
                Op.operand(entry, 1),
                parameter);
    }

    /** Returns the register of a product. */
    int times(int a, int b) {
        if (isConstant(a) && (isConstant(b) ? bound(a) * bound(b) < LARGEST / 2 : valueOf(a) == 1)) {
            return isConstant(b) ? number(valueOf(a) * valueOf(b)) : b;
        }
        return isConstant(b) && valueOf(b) == 1 ? a : expect(toNumber(Op.MULTIPLY, a, b), bound(a) * bound(b));
    }

    int not(int truth) {
        return toNumber(Op.XOR, truth, number(1));
    }

    /** Charges steps, at the start of the block. To charge too early only leads to the tree, which knows the place. */
    void charge(long steps) {
        block.steps += steps;
    }

    boolean isSpeculating() {
        return speculating > 0;
    }

    /** Returns what a form gives, or null without a trace if it is rejected. A form that is tried must not branch. */
    @Nullable
    Operand attempt(boolean speculates, Supplier<@Nullable Operand> form) {
        Block start = block;
        long[] before = {start.size == 0 ? 0 : start.code[start.size - 1], start.size, start.steps, highestOperation};
        trying++;
        speculating += speculates ? 1 : 0;
        Operand result = null;
        try {
            result = form.get();
        } catch (Detour.Rejected rejected) {
            // The general form follows.
        } finally {
            trying--;
            speculating -= speculates ? 1 : 0;
        }
        if (result == null) {
            start.size = (int) before[1];
            start.code[Math.max(0, start.size - 1)] = before[0];
            start.steps = before[2];
            highestOperation = (int) before[3];
        }
        return result;
    }

    Block current() {
        return block;
    }

    void resume(Block earlier) {
        block = earlier;
    }

    /** Goes on in a block that is new to the program. */
    Block enter(Block fresh) {
        if (trying > 0) {
            throw new Detour.Rejected();
        }
        blocks.add(fresh);
        block = fresh;
        return fresh;
    }

    /** Ends the block, and goes on in the next. */
    Block split() {
        Block ended = block;
        ended.next = enter(new Block());
        return block;
    }

    void jump(Block to) {
        block.next = to;
    }

    /** Goes on in a new block if a truth holds, and returns the block for the other case, which is still to be entered. */
    Block branchUnless(int truth) {
        Block ended = block;
        split();
        ended.condition = truth;
        ended.otherwise = new Block();
        return ended.otherwise;
    }

    /** Returns the steps of all blocks, and takes them out of those. */
    long takeSteps() {
        long steps = 0;
        for (Block each : blocks) {
            steps += each.steps;
            each.steps = 0;
        }
        return steps;
    }

    long steps() {
        long steps = 0;
        for (Block each : blocks) {
            steps += each.steps;
        }
        return steps;
    }

    void chargeAtStart(long steps) {
        blocks.get(0).steps += steps;
    }

    FlatProgram finish(Code.Needs needs) {
        if (!needs.frame()) {
            takeSteps();
        }
        int[] answers = needs.frame() ? NO_ANSWERS : takeAnswers();
        if (!needs.log() && answers.length == 0 && needs.largestValue() == 0) {
            blocks.forEach(Assembly::readFirst);
        }
        long[] code = new long[instructions + 3 * blocks.size()];
        // The first pass finds the addresses.
        lay(code);
        int length = within(lay(code));
        return new FlatProgram(
                Arrays.copyOf(code, length),
                Arrays.copyOf(numbers, numberCount),
                constants.toArray(),
                references,
                answers,
                needs);
    }

    /** Without a loop, each answer stays in its register, so the instructions that log them can go. Returns the registers. */
    private int[] takeAnswers() {
        IntStream.Builder registers = null;
        for (Block each : blocks) {
            int size = 0;
            for (int i = 0; i < each.size; i++) {
                if (Op.operation(each.code[i]) != Op.LOG) {
                    each.code[size++] = each.code[i];
                } else {
                    registers = registers == null ? IntStream.builder() : registers;
                    registers.add(Op.operand(each.code[i], 0));
                }
            }
            each.size = size;
        }
        return registers == null ? NO_ANSWERS : registers.build().toArray();
    }

    /**
     * Moves a block's reads of plain maps to its start, like with like. The processor then guesses the dispatches right, and
     * waits for all the reads at once.
     */
    private static void readFirst(Block block) {
        int done = 0;
        for (int wanted : READS) {
            BitSet computed = new BitSet();
            for (int i = done; i < block.size; i++) {
                long instruction = block.code[i];
                int operation = Op.operation(instruction);
                if (operation == wanted && !computed.get(Op.operand(instruction, 0))) {
                    System.arraycopy(block.code, done, block.code, done + 1, i - done);
                    block.code[done++] = instruction;
                } else if (mayGiveMap(operation)) {
                    computed.set(Op.result(instruction));
                }
            }
        }
    }

    private static boolean mayGiveMap(int operation) {
        return switch (operation) {
            case Op.ENTRY,
                    Op.ENTRY_OR_NULL,
                    Op.CONFORM,
                    Op.ARGUMENT,
                    Op.ITEM,
                    Op.SOURCE,
                    Op.SELECT_REFERENCE,
                    Op.MOVE_REFERENCE -> true;
            default -> false;
        };
    }

    private int lay(long[] code) {
        int length = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Block each = blocks.get(i);
            each.address = length;
            if (each.steps > 0) {
                code[length++] = Op.of(Op.CHARGE, 0, number(each.steps), 0, 0);
            }
            System.arraycopy(each.code, 0, code, length, each.size);
            length += each.size;
            if (each.otherwise != null) {
                code[length++] = Op.of(Op.JUMP_UNLESS, each.otherwise.address, each.condition, 0, 0);
            }
            if (each.next != null && (i + 1 == blocks.size() || !each.next.equals(blocks.get(i + 1)))) {
                code[length++] = Op.of(Op.JUMP, each.next.address, 0, 0, 0);
            }
        }
        return length;
    }
}
