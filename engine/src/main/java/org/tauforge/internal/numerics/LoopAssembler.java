package org.tauforge.internal.numerics;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the bytecode of one {@link VectorLoop}, a Vector API call for each call made here, so that values pass from one
 * operation to the next in registers. Arrays are known by their numbers: loops of one form share a class, and so the
 * JVM's work in compiling it, whatever their parameters, threads and widths.
 */
public final class LoopAssembler {
    static final String API = "jdk/incubator/vector/";
    static final String DOUBLES = "L" + API + "DoubleVector;";
    private static final String SPECIES = "L" + API + "VectorSpecies;";

    /** The local variables of {@link VectorLoop#run}: its arguments, then the counter {@code row * width + lane}. */
    private static final int ARRAYS = 1;

    private static final int STARTS = 2;
    private static final int WIDTH = 3;
    private static final int FROM = 4;
    private static final int TO = 5;
    private static final int AT = 6;

    private static final int MOST_KEPT = 1024;
    private static final Map<ByteBuffer, VectorLoop> LOADED = new ConcurrentHashMap<>();

    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor code;
    private final Label top = new Label();
    private final Label end = new Label();
    private final int step;
    private int values;

    LoopAssembler(int step) {
        this.step = step;
        String loop = Type.getInternalName(VectorLoop.class);
        type.visit(V17, ACC_FINAL, loop + "$Assembled", null, "java/lang/Object", new String[] {loop});
        MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        code = type.visitMethod(ACC_PUBLIC, "run", "([[D[IIII)V", null, null);
        code.visitVarInsn(ILOAD, FROM);
        code.visitVarInsn(ILOAD, WIDTH);
        code.visitInsn(IMUL);
        code.visitVarInsn(ISTORE, AT);
        code.visitLabel(top);
        code.visitVarInsn(ILOAD, AT);
        code.visitVarInsn(ILOAD, TO);
        code.visitVarInsn(ILOAD, WIDTH);
        code.visitInsn(IMUL);
        code.visitJumpInsn(IF_ICMPGE, end);
    }

    /** Returns how many values the loop has so far. */
    public int size() {
        return values;
    }

    public VectorValue constant(double number) {
        pushSpecies();
        code.visitLdcInsn(number);
        return create("broadcast", "D");
    }

    /** Reads a lane array at the current row. */
    public VectorValue load(int array) {
        pushSpecies();
        pushArrayAndIndex(array);
        return create("fromArray", "[DI");
    }

    /** Reads an array of one row, the same for all time. */
    public VectorValue loadRow(int array) {
        pushSpecies();
        pushArray(array);
        code.visitVarInsn(ILOAD, AT);
        code.visitVarInsn(ILOAD, WIDTH);
        code.visitInsn(ICONST_M1);
        code.visitInsn(IADD);
        code.visitInsn(IAND);
        return create("fromArray", "[DI");
    }

    /** Reads an ordinary column at the current row, the same in every lane. */
    public VectorValue loadColumn(int array) {
        pushSpecies();
        pushArray(array);
        code.visitVarInsn(ILOAD, AT);
        code.visitVarInsn(ILOAD, WIDTH);
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Integer", "numberOfTrailingZeros", "(I)I", false);
        code.visitInsn(ISHR);
        code.visitInsn(DALOAD);
        return create("broadcast", "D");
    }

    /** Writes a lane array at the current row. */
    public void store(int array, VectorValue value) {
        value.push();
        pushArrayAndIndex(array);
        code.visitMethodInsn(INVOKEVIRTUAL, API + "DoubleVector", "intoArray", "([DI)V", false);
    }

    public VectorLoop finish() {
        code.visitIincInsn(AT, step);
        code.visitJumpInsn(GOTO, top);
        code.visitLabel(end);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
        if (LOADED.size() > MOST_KEPT) {
            LOADED.clear();
        }
        byte[] bytecode = type.toByteArray();
        return LOADED.computeIfAbsent(ByteBuffer.wrap(bytecode), unused -> define(bytecode));
    }

    private static VectorLoop define(byte[] bytecode) {
        try {
            Class<?> loop =
                    MethodHandles.lookup().defineHiddenClass(bytecode, true).lookupClass();
            return (VectorLoop) loop.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("an assembled loop cannot be loaded", e);
        }
    }

    private void pushSpecies() {
        code.visitFieldInsn(GETSTATIC, API + "DoubleVector", "SPECIES_PREFERRED", SPECIES);
    }

    private void pushArray(int array) {
        code.visitVarInsn(ALOAD, ARRAYS);
        code.visitLdcInsn(array);
        code.visitInsn(AALOAD);
    }

    private void pushArrayAndIndex(int array) {
        pushArray(array);
        code.visitVarInsn(ALOAD, STARTS);
        code.visitLdcInsn(array);
        code.visitInsn(IALOAD);
        code.visitVarInsn(ILOAD, AT);
        code.visitInsn(IADD);
    }

    private VectorValue create(String factory, String arguments) {
        code.visitMethodInsn(
                INVOKESTATIC, API + "DoubleVector", factory, "(" + SPECIES + arguments + ")" + DOUBLES, false);
        return keep();
    }

    /** Takes the vector on top of the operand stack into a local variable of its own. */
    VectorValue keep() {
        int local = AT + ++values;
        code.visitVarInsn(ASTORE, local);
        return new VectorValue(this, code, local);
    }
}
