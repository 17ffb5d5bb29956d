import static org.objectweb.asm.Opcodes.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * A step of the build: writes out the equals, hashCode and toString that javac leaves to the JDK in the records of a
 * folder of classes. JDK 17 keeps the class of the last such method that it linked in a static cache, and with that the
 * class loader of an application that has been undeployed.
 */
public final class PlainRecords {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type OBJECTS = Type.getType(java.util.Objects.class);
    private static final Type STRING = Type.getType(String.class);
    private static final Type BUILDER = Type.getType(StringBuilder.class);

    private final ClassNode record;
    private final Type self;
    private final List<RecordComponentNode> components;
    private final GeneratorAdapter code;

    private PlainRecords(ClassNode record, MethodNode method) {
        this.record = record;
        this.self = Type.getObjectType(record.name);
        this.components = record.recordComponents == null ? List.of() : record.recordComponents;
        this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    }

    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
                rewrite(file);
            }
        }
    }

    private static void rewrite(Path file) throws IOException {
        ClassReader reader = new ClassReader(Files.readAllBytes(file));
        if (!"java/lang/Record".equals(reader.getSuperName())) {
            return;
        }
        ClassNode record = new ClassNode();
        reader.accept(record, 0);
        List<MethodNode> generated = record.methods.stream().filter(PlainRecords::isLeftToJdk).toList();
        for (MethodNode old : generated) {
            MethodNode plain = new MethodNode(old.access, old.name, old.desc, null, null);
            new PlainRecords(record, plain).write(old.name);
            record.methods.set(record.methods.indexOf(old), plain);
        }
        if (!generated.isEmpty()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            record.accept(writer);
            Files.write(file, writer.toByteArray());
        }
    }

    private static boolean isLeftToJdk(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode call
                    && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
                return true;
            }
        }
        return false;
    }

    private void write(String method) {
        switch (method) {
            case "equals" -> writeEquals();
            case "hashCode" -> writeHashCode();
            default -> writeToString();
        }
        code.returnValue();
        code.endMethod();
    }

    private void writeEquals() {
        Label other = code.newLabel();
        Label unequal = code.newLabel();
        code.loadThis();
        code.loadArg(0);
        code.ifCmp(OBJECT, GeneratorAdapter.NE, other);
        code.push(true);
        code.returnValue();
        code.mark(other);
        code.visitFrame(F_NEW, 2, new Object[] {record.name, OBJECT.getInternalName()}, 0, null);
        code.loadArg(0);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, unequal);
        for (RecordComponentNode component : components) {
            Type type = load(component);
            code.loadArg(0);
            code.checkCast(self);
            code.getField(self, component.name, Type.getType(component.descriptor));
            if (type.equals(OBJECT)) {
                code.invokeStatic(OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.EQ, unequal);
            } else {
                code.invokeStatic(helperOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, unequal);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(unequal);
        code.visitFrame(F_NEW, 2, new Object[] {record.name, OBJECT.getInternalName()}, 0, null);
        code.push(false);
    }

    private void writeHashCode() {
        code.push(0);
        for (RecordComponentNode component : components) {
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            Type type = load(component);
            code.invokeStatic(helperOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
    }

    private void writeToString() {
        code.newInstance(BUILDER);
        code.dup();
        code.invokeConstructor(BUILDER, Method.getMethod("void <init>()"));
        append(record.name.replaceAll(".*[/$]\\d*", "") + "[");
        for (RecordComponentNode component : components) {
            append((component == components.get(0) ? "" : ", ") + component.name + "=");
            code.invokeVirtual(BUILDER, new Method("append", BUILDER, new Type[] {load(component)}));
        }
        append("]");
        code.invokeVirtual(BUILDER, Method.getMethod("String toString()"));
    }

    private void append(String text) {
        code.push(text);
        code.invokeVirtual(BUILDER, new Method("append", BUILDER, new Type[] {STRING}));
    }

    /** Loads a component of this record, and returns the type that the JDK's methods take it as. */
    private Type load(RecordComponentNode component) {
        Type type = Type.getType(component.descriptor);
        code.loadThis();
        code.getField(self, component.name, type);
        return switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> OBJECT;
            case Type.BYTE, Type.SHORT -> Type.INT_TYPE;
            default -> type;
        };
    }

    /** Returns the class whose static methods compare and hash a type. */
    private static Type helperOf(Type type) {
        return switch (type.getSort()) {
            case Type.BOOLEAN -> Type.getType(Boolean.class);
            case Type.CHAR -> Type.getType(Character.class);
            case Type.INT -> Type.getType(Integer.class);
            case Type.LONG -> Type.getType(Long.class);
            case Type.FLOAT -> Type.getType(Float.class);
            case Type.DOUBLE -> Type.getType(Double.class);
            default -> OBJECTS;
        };
    }
}
