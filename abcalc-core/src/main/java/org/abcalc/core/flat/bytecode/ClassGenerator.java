package org.abcalc.core.flat.bytecode;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.abcalc.Value;
import org.abcalc.core.flat.code.Attempt;
import org.abcalc.core.flat.code.Code;
import org.abcalc.core.flat.code.FlatProgram;
import org.abcalc.core.flat.code.FrameOps;
import org.abcalc.core.flat.code.HostOps;
import org.abcalc.core.flat.code.Miss;
import org.abcalc.core.flat.code.NumberOps;
import org.abcalc.core.flat.code.Op;
import org.abcalc.core.flat.code.TreeOps;
import org.abcalc.core.flat.code.ValueOps;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the class of one program. A register becomes a local variable, and an instruction a call of the method that
 * defines it, which the JIT inlines. Nothing of a formula or a host is named in the class: it all comes as class data.
 */
public final class ClassGenerator {
    /** The JVM compiles no method of more bytes than this. */
    private static final int LONGEST_METHOD = 8000;

    private static final String NAME = ClassGenerator.class.getPackageName().replace('.', '/') + "/Formula";
    private static final String OBJECT = Type.getDescriptor(Object.class);
    private static final String RUN = descriptor(long.class, long.class, long.class, Attempt.class);
    private static final Map<Integer, Method> DEFINITIONS = definitions();

    private final FlatProgram program;
    private final boolean givesValue;
    private final BitSet isWritten = new BitSet();
    private final Map<Integer, Integer> numberLocals = new HashMap<>();
    private final Map<Integer, Integer> referenceLocals = new HashMap<>();
    private final int attemptLocal;
    private int nextLocal;

    private ClassGenerator(FlatProgram program, boolean givesValue) {
        this.program = program;
        this.givesValue = givesValue;
        this.attemptLocal = givesValue ? 2 : 5;
        this.nextLocal = attemptLocal + 1;
        if (givesValue) {
            referenceLocals.put(FlatProgram.VARIABLES, 1);
        } else {
            numberLocals.putAll(Map.of(0, 1, 1, 3));
            isWritten.set(0, 2);
        }
    }

    private static Map<Integer, Method> definitions() {
        Map<Integer, Method> definitions = new HashMap<>();
        for (Class<?> owner : List.of(NumberOps.class, ValueOps.class, HostOps.class, FrameOps.class, TreeOps.class)) {
            for (Method method : owner.getMethods()) {
                Op.Defines defined = method.getAnnotation(Op.Defines.class);
                if (defined != null) {
                    definitions.put(defined.value(), method);
                }
            }
        }
        return definitions;
    }

    /**
     * Returns the program as an object of a new class, which is unloaded with it, or null if it is too long.
     *
     * @param program the program
     * @param givesValue whether it is that of a whole text
     */
    public static @Nullable Code generate(FlatProgram program, boolean givesValue) throws ReflectiveOperationException {
        byte[] bytes =
                program.code.length > LONGEST_METHOD / 4 ? null : new ClassGenerator(program, givesValue).write();
        if (bytes == null) {
            return null;
        }
        Class<?> type = MethodHandles.lookup()
                .defineHiddenClassWithClassData(bytes, program.constants, true)
                .lookupClass();
        return (Code) type.getConstructor(Code.Needs.class, int.class).newInstance(program.needs, program.steps);
    }

    private byte @Nullable [] write() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            // Each reference is cast where it is used, and asking for more would load classes by name.
            @Override
            protected String getCommonSuperClass(String first, String second) {
                return Type.getInternalName(Object.class);
            }
        };
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
                NAME,
                null,
                Type.getInternalName(Code.class),
                null);
        writeConstants(writer);
        String ofConstructor = descriptor(void.class, Code.Needs.class, int.class);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", ofConstructor, null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitVarInsn(Opcodes.ALOAD, 1);
        constructor.visitVarInsn(Opcodes.ILOAD, 2);
        constructor.visitMethodInsn(
                Opcodes.INVOKESPECIAL, Type.getInternalName(Code.class), "<init>", ofConstructor, false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        MethodVisitor body = givesValue
                ? writer.visitMethod(
                        Opcodes.ACC_PUBLIC,
                        "evaluate",
                        descriptor(Value.class, Object.class, Attempt.class),
                        null,
                        null)
                : writer.visitMethod(Opcodes.ACC_PUBLIC, "run", RUN, null, null);
        return writeBody(body) < LONGEST_METHOD ? writer.toByteArray() : null;
    }

    /** Static final fields are constants to the JIT. On JDK 17, a dynamic constant on a cold branch would keep it away. */
    private void writeConstants(ClassWriter writer) {
        MethodVisitor out = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        String handles = Type.getInternalName(MethodHandles.class);
        out.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "lookup", descriptor(MethodHandles.Lookup.class), false);
        out.visitLdcInsn(ConstantDescs.DEFAULT_NAME);
        out.visitLdcInsn(Type.getType(Object[].class));
        out.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                handles,
                "classData",
                descriptor(Object.class, MethodHandles.Lookup.class, String.class, Class.class),
                false);
        out.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(Object[].class));
        for (int i = 0; i < program.constants.length; i++) {
            writer.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field(i), OBJECT, null, null);
            out.visitInsn(Opcodes.DUP);
            out.visitLdcInsn(i);
            out.visitInsn(Opcodes.AALOAD);
            out.visitFieldInsn(Opcodes.PUTSTATIC, NAME, field(i), OBJECT);
        }
        out.visitInsn(Opcodes.RETURN);
        out.visitMaxs(0, 0);
    }

    /** Returns the length of the method. */
    private int writeBody(MethodVisitor out) {
        Label[] labels = new Label[program.code.length];
        for (long instruction : program.code) {
            int operation = Op.operation(instruction);
            Method definition = DEFINITIONS.get(operation);
            if (operation == Op.JUMP || operation == Op.JUMP_UNLESS) {
                labels[Op.result(instruction)] = new Label();
            } else if (operation == Op.MOVE
                    || operation == Op.RECURSE
                    || operation == Op.NUMBER_ENTRY
                    || operation == Op.TRUTH_ENTRY
                    || (definition != null && definition.getReturnType() == long.class)) {
                isWritten.set(Op.result(instruction));
            }
        }
        Label start = new Label();
        Label end = new Label();
        if (program.answers.length > 0) {
            out.visitTryCatchBlock(start, end, end, Type.getInternalName(RuntimeException.class));
        }
        for (int register : program.answers) {
            out.visitInsn(Opcodes.ACONST_NULL);
            store(Object.class, register, out);
        }
        out.visitLabel(start);
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] != null) {
                out.visitLabel(labels[i]);
            }
            write(program.code[i], labels, out);
        }
        out.visitLabel(end);
        if (program.answers.length > 0) {
            writeMiss(out);
        }
        Label last = new Label();
        out.visitLabel(last);
        out.visitMaxs(0, 0);
        return last.getOffset();
    }

    /** Only a run that misses makes an array of the host's answers. */
    private void writeMiss(MethodVisitor out) {
        String miss = Type.getInternalName(Miss.class);
        out.visitTypeInsn(Opcodes.NEW, miss);
        out.visitInsn(Opcodes.DUP);
        out.visitLdcInsn(program.answers.length);
        out.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(Object.class));
        for (int i = 0; i < program.answers.length; i++) {
            out.visitInsn(Opcodes.DUP);
            load(int.class, i, out);
            load(Object.class, program.answers[i], out);
            out.visitInsn(Opcodes.AASTORE);
        }
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, miss, "<init>", descriptor(void.class, Object[].class), false);
        out.visitInsn(Opcodes.ATHROW);
    }

    private void write(long instruction, Label[] labels, MethodVisitor out) {
        int result = Op.result(instruction);
        int first = Op.operand(instruction, 0);
        switch (Op.operation(instruction)) {
            case Op.JUMP -> out.visitJumpInsn(Opcodes.GOTO, labels[result]);
            case Op.JUMP_UNLESS -> {
                load(long.class, first, out);
                out.visitInsn(Opcodes.LCONST_0);
                out.visitInsn(Opcodes.LCMP);
                out.visitJumpInsn(Opcodes.IFEQ, labels[result]);
            }
            case Op.MOVE, Op.MOVE_REFERENCE -> {
                Class<?> type = Op.operation(instruction) == Op.MOVE ? long.class : Object.class;
                load(type, first, out);
                store(type, result, out);
            }
            case Op.GIVE, Op.GIVE_VALUE -> {
                load(givesValue ? Value.class : long.class, first, out);
                out.visitInsn(givesValue ? Opcodes.ARETURN : Opcodes.LRETURN);
            }
            case Op.RECURSE -> {
                out.visitVarInsn(Opcodes.ALOAD, 0);
                load(long.class, first, out);
                load(long.class, Op.operand(instruction, 1), out);
                out.visitVarInsn(Opcodes.ALOAD, attemptLocal);
                out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, NAME, "run", RUN, false);
                store(long.class, result, out);
            }
            case Op.NUMBER_ENTRY, Op.TRUTH_ENTRY, Op.TEXT_ENTRY -> {
                int operation = Op.operation(instruction);
                int conversion =
                        operation == Op.NUMBER_ENTRY ? Op.NUMBER : operation == Op.TRUTH_ENTRY ? Op.TRUTH : Op.TEXT;
                call(Op.of(Op.ENTRY, program.references, first, Op.operand(instruction, 1), 0), out);
                call(Op.of(conversion, result, program.references, Op.operand(instruction, 2), 0), out);
            }
            case Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.MULTIPLY_ADD, Op.SELECT -> {
                PlainArithmetic.write(
                        Op.operation(instruction), index -> load(long.class, Op.operand(instruction, index), out), out);
                store(long.class, result, out);
            }
            default -> call(instruction, out);
        }
    }

    private void call(long instruction, MethodVisitor out) {
        Method definition = Objects.requireNonNull(DEFINITIONS.get(Op.operation(instruction)));
        Class<?>[] usual = definition.getAnnotation(Op.Defines.class).usuallyOn();
        Label done = new Label();
        for (Class<?> type : usual) {
            Label other = new Label();
            load(Object.class, Op.operand(instruction, 0), out);
            out.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL,
                    Type.getInternalName(Object.class),
                    "getClass",
                    descriptor(Class.class),
                    false);
            out.visitLdcInsn(Type.getType(type));
            out.visitJumpInsn(Opcodes.IF_ACMPNE, other);
            Class<?>[] types = definition.getParameterTypes();
            types[0] = type;
            call(definition, types, instruction, out);
            out.visitJumpInsn(Opcodes.GOTO, done);
            out.visitLabel(other);
        }
        call(definition, definition.getParameterTypes(), instruction, out);
        out.visitLabel(done);
    }

    private void call(Method definition, Class<?>[] types, long instruction, MethodVisitor out) {
        for (int i = 0; i < types.length; i++) {
            if (types[i] == Attempt.class) {
                out.visitVarInsn(Opcodes.ALOAD, attemptLocal);
            } else {
                load(types[i], Op.operand(instruction, i), out);
            }
        }
        out.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(definition.getDeclaringClass()),
                definition.getName(),
                descriptor(definition.getReturnType(), types),
                false);
        if (definition.getReturnType() != void.class) {
            store(definition.getReturnType(), Op.result(instruction), out);
        }
    }

    private void load(Class<?> type, int operand, MethodVisitor out) {
        if (type == int.class) {
            out.visitIntInsn(Opcodes.SIPUSH, operand);
        } else if (type == long.class && !isWritten.get(operand)) {
            out.visitLdcInsn(program.numbers[operand]);
        } else if (type == long.class) {
            out.visitVarInsn(Opcodes.LLOAD, local(numberLocals, operand, 2));
        } else {
            if (operand < Op.CONSTANT) {
                out.visitVarInsn(Opcodes.ALOAD, local(referenceLocals, operand, 1));
            } else {
                out.visitFieldInsn(Opcodes.GETSTATIC, NAME, field(operand - Op.CONSTANT), OBJECT);
            }
            if (type != Object.class) {
                out.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
            }
        }
    }

    private void store(Class<?> type, int register, MethodVisitor out) {
        if (type == long.class) {
            out.visitVarInsn(Opcodes.LSTORE, local(numberLocals, register, 2));
        } else {
            out.visitVarInsn(Opcodes.ASTORE, local(referenceLocals, register, 1));
        }
    }

    private int local(Map<Integer, Integer> locals, int register, int width) {
        Integer local = locals.get(register);
        if (local == null) {
            local = nextLocal;
            nextLocal += width;
            locals.put(register, local);
        }
        return local;
    }

    private static String field(int index) {
        return "constant" + index;
    }

    private static String descriptor(Class<?> result, Class<?>... parameters) {
        return MethodType.methodType(result, parameters).toMethodDescriptorString();
    }
}
