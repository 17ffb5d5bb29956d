package org.abcalc.core.flat.bytecode;

import java.util.function.IntConsumer;
import org.abcalc.core.flat.code.NumberOps;
import org.abcalc.core.flat.code.Op;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the most frequent of the {@link NumberOps} without a call of their definitions. The JIT inlines only so many
 * bytes into one method, and a long formula needs those for its reads. An overflow's exception is a miss like any other.
 */
final class PlainArithmetic {
    private PlainArithmetic() {}

    /** Leaves the result on the stack, given a way to load each operand. */
    static void write(int operation, IntConsumer load, MethodVisitor out) {
        if (operation == Op.SELECT) {
            load.accept(1);
            load.accept(2);
            out.visitInsn(Opcodes.LXOR);
            load.accept(0);
            out.visitInsn(Opcodes.LNEG);
            out.visitInsn(Opcodes.LAND);
            load.accept(2);
            out.visitInsn(Opcodes.LXOR);
            return;
        }
        load.accept(0);
        load.accept(1);
        callMath(operation == Op.ADD ? "addExact" : operation == Op.SUBTRACT ? "subtractExact" : "multiplyExact", out);
        if (operation == Op.MULTIPLY_ADD) {
            load.accept(2);
            callMath("addExact", out);
        }
    }

    private static void callMath(String method, MethodVisitor out) {
        out.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", method, "(JJ)J", false);
    }
}
