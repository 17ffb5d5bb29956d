package org.abcalc.core.flat.code;

import java.lang.invoke.MethodHandle;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.abcalc.Value;
import org.abcalc.core.host.DataPlace;
import org.abcalc.core.host.Expected;
import org.abcalc.core.host.HostTypes;
import org.abcalc.core.number.Arithmetic;
import org.abcalc.core.number.Num;
import org.abcalc.core.run.call.Argument;
import org.abcalc.core.run.call.JavaCall;
import org.abcalc.core.run.cell.CellRead;
import org.abcalc.core.run.node.Affix;
import org.abcalc.core.run.node.Fetch;
import org.abcalc.core.run.node.Field;
import org.abcalc.core.run.node.Gathering;
import org.abcalc.core.run.node.Index;
import org.abcalc.core.run.node.Link;
import org.abcalc.core.run.node.UserCall;
import org.abcalc.core.trait.Shortcut;
import org.jspecify.annotations.Nullable;

/** Instructions over registers, with the loop that interprets them. Immutable: each run has registers of its own. */
public final class FlatProgram extends Code {
    /** The reference register with the host's variables. It ends up holding a text's value. */
    public static final int VARIABLES = 0;

    private static final int STEPS_PER_INSTRUCTION = 2;

    /** The instructions. */
    public final long[] code;

    /** What the {@code long} registers hold at the start. Constants are registers that nothing writes. */
    public final long[] numbers;

    /** The constant references. */
    public final Object[] constants;

    /** The number of reference registers. */
    public final int references;

    /** For a program that needs no frame, the registers that get the host's answers, in order. */
    public final int[] answers;

    /** Creates a program, which keeps the arrays. The arguments of a part come in the first two {@code long} registers. */
    public FlatProgram(long[] code, long[] numbers, Object[] constants, int references, int[] answers, Needs needs) {
        super(needs, STEPS_PER_INSTRUCTION * code.length);
        this.answers = answers;
        this.code = code;
        this.numbers = numbers;
        this.constants = constants;
        this.references = references;
    }

    @Override
    public Value evaluate(Object variables, @Nullable Attempt attempt) {
        Object[] r = new Object[references];
        r[VARIABLES] = variables;
        try {
            interpret(numbers.clone(), r, attempt);
        } catch (RuntimeException miss) {
            throw answers.length == 0
                    ? miss
                    : new Miss(Arrays.stream(answers)
                            .mapToObj(register -> r[register])
                            .toArray());
        }
        return (Value) r[VARIABLES];
    }

    @Override
    public long run(long first, long second, Attempt attempt) {
        long[] n = numbers.clone();
        n[0] = first;
        n[1] = second;
        return interpret(n, new Object[references], attempt);
    }

    private Object at(Object[] r, int operand) {
        return operand < Op.CONSTANT ? r[operand] : constants[operand - Op.CONSTANT];
    }

    private String name(int operand) {
        return (String) constants[operand - Op.CONSTANT];
    }

    @SuppressWarnings("unchecked") // The instruction has no other operand there.
    private BinaryOperator<Num> calculation(int operand) {
        return (BinaryOperator<Num>) constants[operand - Op.CONSTANT];
    }

    /** Has the instructions that everyday arithmetic consists of. The JIT would inline less into a longer method. */
    private long interpret(long[] n, Object[] r, @Nullable Attempt attempt) {
        long[] instructions = code;
        int next = 0;
        while (true) {
            long instruction = instructions[next++];
            int to = Op.result(instruction);
            int a = Op.operand(instruction, 0);
            int b = Op.operand(instruction, 1);
            int c = Op.operand(instruction, 2);
            switch (Op.operation(instruction)) {
                case Op.JUMP -> next = to;
                case Op.JUMP_UNLESS -> next = n[a] == 0 ? to : next;
                case Op.MOVE -> n[to] = n[a];
                case Op.GIVE -> {
                    return n[a];
                }
                case Op.GIVE_VALUE -> {
                    r[VARIABLES] = at(r, a);
                    return 0;
                }
                case Op.ADD -> n[to] = NumberOps.add(n[a], n[b]);
                case Op.SUBTRACT -> n[to] = NumberOps.subtract(n[a], n[b]);
                case Op.MULTIPLY -> n[to] = NumberOps.multiply(n[a], n[b]);
                case Op.MULTIPLY_ADD -> n[to] = NumberOps.multiplyAdd(n[a], n[b], n[c]);
                case Op.ROUND -> n[to] = NumberOps.round(n[a], n[b], c);
                case Op.LESS -> n[to] = NumberOps.less(n[a], n[b]);
                case Op.AT_MOST -> n[to] = NumberOps.atMost(n[a], n[b]);
                case Op.EQUAL -> n[to] = NumberOps.equal(n[a], n[b]);
                case Op.AND -> n[to] = NumberOps.and(n[a], n[b]);
                case Op.OR -> n[to] = NumberOps.or(n[a], n[b]);
                case Op.XOR -> n[to] = NumberOps.xor(n[a], n[b]);
                case Op.SELECT -> n[to] = NumberOps.select(n[a], n[b], n[c]);
                case Op.NUMBER -> n[to] = ValueOps.number(at(r, a), b);
                case Op.OF_DECIMAL -> r[to] = ValueOps.ofDecimal(n[a], b);
                case Op.SAME_TEXT -> n[to] = ValueOps.sameText((String) at(r, a), (String) at(r, b));
                case Op.ENTRY -> r[to] = HostOps.entry(r[a], name(b));
                case Op.NUMBER_ENTRY -> n[to] = ValueOps.number(HostOps.entry(r[a], name(b)), c);
                case Op.TRUTH_ENTRY -> n[to] = ValueOps.truth(HostOps.entry(r[a], name(b)));
                case Op.TEXT_ENTRY -> r[to] = ValueOps.text(HostOps.entry(r[a], name(b)), (HostTypes) at(r, c));
                default -> interpretOther(Op.operation(instruction), to, a, b, c, n, r, attempt);
            }
        }
    }

    private void interpretOther(
            int operation, int to, int a, int b, int c, long[] n, Object[] r, @Nullable Attempt attempt) {
        switch (operation) {
            case Op.MOVE_REFERENCE -> r[to] = at(r, a);
            case Op.MAGNITUDE -> n[to] = NumberOps.magnitude(n[a]);
            case Op.SIGNED_BY -> n[to] = NumberOps.signedBy(n[a], n[b]);
            case Op.QUOTIENT -> n[to] = NumberOps.quotient(n[a], n[b]);
            case Op.REMAINDER -> n[to] = NumberOps.remainder(n[a], n[b]);
            case Op.REQUIRE -> NumberOps.require(n[a]);
            case Op.REQUIRE_FEW_PLACES -> NumberOps.requireFewPlaces(n[a]);
            case Op.TRUTH -> n[to] = ValueOps.truth(at(r, a));
            case Op.TEXT -> r[to] = ValueOps.text(at(r, a), (HostTypes) at(r, b));
            case Op.DAY -> r[to] = ValueOps.day(at(r, a));
            case Op.AMOUNT -> r[to] = ValueOps.amount(at(r, a));
            case Op.IS_PRESENT -> n[to] = ValueOps.isPresent(at(r, a));
            case Op.SELECT_REFERENCE -> r[to] = ValueOps.select(n[a], at(r, b), at(r, c));
            case Op.OF_FRACTION -> r[to] = ValueOps.ofFraction(n[a], n[b], c);
            case Op.OF_PERCENT -> r[to] = ValueOps.ofPercent(n[a], b);
            case Op.OF_TRUTH -> r[to] = ValueOps.ofTruth(n[a]);
            case Op.OF_TEXT -> r[to] = ValueOps.ofText((String) at(r, a));
            case Op.OF_DAY -> r[to] = ValueOps.ofDay((LocalDate) at(r, a));
            case Op.OF_INT -> r[to] = ValueOps.ofInt(n[a]);
            case Op.JOIN -> r[to] = ValueOps.join((String) at(r, a), (String) at(r, b));
            case Op.DAY_NUMBER -> n[to] = ValueOps.dayNumber((LocalDate) at(r, a));
            case Op.MOVE_DAY -> r[to] = ValueOps.moveDay((LocalDate) at(r, a), n[b], n[c]);
            case Op.SHORTCUT -> r[to] = ValueOps.shortcut((Shortcut) at(r, a), at(r, b), at(r, c));
            case Op.OWN_ITEM -> r[to] = ValueOps.ownItem((Value) at(r, a), n[b]);
            case Op.WIDE -> r[to] = ValueOps.wide(at(r, a), (Arithmetic) at(r, b));
            case Op.CALCULATE -> r[to] = ValueOps.calculate(calculation(a), (Num) at(r, b), (Num) at(r, c));
            case Op.COMPARE -> n[to] = ValueOps.compare((Num) at(r, a), (Num) at(r, b));
            case Op.ARGUMENT -> r[to] = HostOps.argument(r[a], b);
            case Op.ENTRY_OR_NULL -> r[to] = HostOps.entryOrNull(r[a], name(b));
            case Op.CONFORM -> r[to] = HostOps.conform(at(r, a), (Expected) at(r, b));
            case Op.LOOK_UP -> r[to] = HostOps.lookUp(r[a], name(b));
            case Op.GET -> r[to] = HostOps.get(at(r, a), (MethodHandle) at(r, b), name(c));
            case Op.CALL_LAMBDA -> r[to] = HostOps.callLambda(at(r, a), (Value) at(r, b), (Value) at(r, c));
            case Op.AS_MAP -> r[to] = HostOps.asMap(at(r, a));
            case Op.AS_CLASS -> r[to] = HostOps.asClass(at(r, a), (Class<?>) at(r, b));
            case Op.AS_LIST -> r[to] = HostOps.asList(at(r, a));
            case Op.SIZE -> n[to] = HostOps.size(at(r, a));
            case Op.ITEM -> r[to] = HostOps.item(at(r, a), n[b]);
            case Op.SOURCE -> r[to] = HostOps.source((Value) at(r, a), b, (Expected) at(r, c));
            case Op.UNPACK -> n[to] = FrameOps.unpack(n[a], b);
            case Op.PACK -> n[to] = FrameOps.pack(n[a], b);
            default -> interpretInAttempt(operation, to, a, b, c, n, r, Objects.requireNonNull(attempt));
        }
    }

    private void interpretInAttempt(int operation, int to, int a, int b, int c, long[] n, Object[] r, Attempt attempt) {
        switch (operation) {
            case Op.RECURSE -> n[to] = run(n[a], n[b], attempt);
            case Op.LOG -> HostOps.log(at(r, a), attempt);
            case Op.CHARGE -> FrameOps.charge(n[a], attempt);
            case Op.CHARGE_FOR_TEXT -> FrameOps.chargeForText((String) at(r, a), attempt);
            case Op.LOAD -> n[to] = FrameOps.load(a, b, attempt);
            case Op.CELL -> n[to] = FrameOps.cell((CellRead) at(r, a), attempt);
            case Op.UNPACK_VALUE -> r[to] = FrameOps.unpackValue(n[a], attempt);
            case Op.PACK_VALUE -> n[to] = FrameOps.packValue((Value) at(r, a), attempt);
            case Op.STORE -> FrameOps.store(a, b, n[c], attempt);
            case Op.STORE_VALUE -> FrameOps.storeValue(a, b, (Value) at(r, c), attempt);
            case Op.RETURNING -> n[to] = FrameOps.returning(n[a], attempt);
            case Op.DESCEND -> FrameOps.descend(n[a], n[b], attempt);
            case Op.DELIVER -> r[to] = FrameOps.deliver((Value) at(r, a), attempt);
            case Op.OBSERVE -> TreeOps.observe((Profile) at(r, a), (Value) at(r, b), attempt);
            case Op.FIND -> r[to] = TreeOps.find((Fetch) at(r, a), attempt);
            case Op.VIEW -> r[to] = TreeOps.view(at(r, a), b, attempt);
            case Op.VIEW_AS -> r[to] = TreeOps.viewAs(at(r, a), b, (DataPlace) at(r, c), attempt);
            case Op.COMBINE -> r[to] = TreeOps.combine((Link) at(r, a), (Value) at(r, b), (Value) at(r, c), attempt);
            case Op.AFFIX -> r[to] = TreeOps.affix((Affix) at(r, a), (Value) at(r, b), attempt);
            case Op.IS_TRUE -> n[to] = TreeOps.isTrue((Value) at(r, a), attempt);
            case Op.FIELD -> r[to] = TreeOps.field((Field) at(r, a), (Value) at(r, b), attempt);
            case Op.INDEX -> r[to] = TreeOps.index((Index) at(r, a), (Value) at(r, b), (Value) at(r, c), attempt);
            case Op.NEW_VALUES -> r[to] = TreeOps.newValues(a);
            case Op.PUT -> TreeOps.put((Value[]) r[a], b, (Value) at(r, c), attempt);
            case Op.FIT -> TreeOps.fit((Value[]) r[a], (Argument) at(r, b), (Value) at(r, c), attempt);
            case Op.CALL -> r[to] = TreeOps.call((JavaCall) at(r, a), (Value[]) r[b], attempt);
            case Op.GATHER -> r[to] = TreeOps.gather((Gathering) at(r, a), (Value[]) r[b], attempt);
            case Op.CALL_FN -> r[to] = TreeOps.callFn((UserCall) at(r, a), (Value[]) r[b], attempt);
            case Op.ITEMS -> r[to] = TreeOps.items((Value) at(r, a), b, attempt);
            case Op.NEW_ITEMS -> r[to] = TreeOps.newItems();
            case Op.KEEP -> TreeOps.keep(r[a], at(r, b), attempt);
            case Op.TO_LIST -> r[to] = TreeOps.toList(r[a], attempt);
            default -> throw new IllegalStateException("No operation " + operation);
        }
    }
}
