package org.tauforge.internal.numerics;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.tauforge.internal.numerics.LoopAssembler.API;
import static org.tauforge.internal.numerics.LoopAssembler.DOUBLES;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** A vector in the body of a loop that is being assembled. Each method adds its operation to that loop. */
public final class VectorValue {
    private static final String LONGS = "L" + API + "LongVector;";
    private static final String VECTOR = "L" + API + "Vector;";
    private static final String MASK = "L" + API + "VectorMask;";
    private static final String OPERATOR = "L" + API + "VectorOperators$Binary;";

    private final LoopAssembler loop;
    private final MethodVisitor code;
    private final int local;

    VectorValue(LoopAssembler loop, MethodVisitor code, int local) {
        this.loop = loop;
        this.code = code;
        this.local = local;
    }

    /** Calls a method of {@code DoubleVector} that takes no argument, such as {@code sqrt}. */
    public VectorValue apply(String method) {
        push();
        invoke(DOUBLES, method, "", DOUBLES);
        return loop.keep();
    }

    /** Calls a method of {@code DoubleVector} that takes another vector, such as {@code min}. */
    public VectorValue apply(String method, VectorValue other) {
        push();
        other.push();
        invoke(DOUBLES, method, VECTOR, DOUBLES);
        return loop.keep();
    }

    public VectorValue ifLess(VectorValue other, VectorValue then, VectorValue otherwise) {
        return select("lt", other, then, otherwise);
    }

    public VectorValue ifEqual(VectorValue other, VectorValue then, VectorValue otherwise) {
        return select("eq", other, then, otherwise);
    }

    /** Gives the bits of {@link Exponential#of}. The limits come last, so that a recursion does not wait for them. */
    public VectorValue exp() {
        VectorValue shifted = times(Exponential.LOG2_E).plus(Exponential.ROUNDER);
        VectorValue k = shifted.plus(-Exponential.ROUNDER);
        VectorValue r = apply("sub", k.times(Exponential.LN2_HIGH)).apply("sub", k.times(Exponential.LN2_LOW));
        VectorValue r2 = r.apply("mul", r);
        VectorValue even = r2.polynomial(Exponential.P6, Exponential.P4, Exponential.P2, 1);
        VectorValue odd = r2.polynomial(Exponential.P5, Exponential.P3, 0.5).apply("mul", r);
        VectorValue ratio = odd.apply("add", odd).apply("div", even.apply("sub", odd));
        VectorValue power = ratio.plus(1).apply("mul", shifted.lowBitsAsExponent());
        VectorValue floored = ifLess(loop.constant(Exponential.LOWEST), loop.constant(0), power);
        return loop.constant(Exponential.HIGHEST).ifLess(this, loop.constant(Double.POSITIVE_INFINITY), floored);
    }

    private VectorValue polynomial(double highest, double... lower) {
        VectorValue sum = loop.constant(highest);
        for (double coefficient : lower) {
            sum = apply("mul", sum).plus(coefficient);
        }
        return sum;
    }

    private VectorValue plus(double number) {
        return apply("add", loop.constant(number));
    }

    private VectorValue times(double number) {
        return apply("mul", loop.constant(number));
    }

    private VectorValue lowBitsAsExponent() {
        push();
        invoke(DOUBLES, "reinterpretAsLongs", "", LONGS);
        code.visitFieldInsn(GETSTATIC, API + "VectorOperators", "LSHL", OPERATOR);
        code.visitLdcInsn(52L);
        invoke(LONGS, "lanewise", OPERATOR + "J", LONGS);
        invoke(LONGS, "reinterpretAsDoubles", "", DOUBLES);
        return loop.keep();
    }

    private VectorValue select(String comparison, VectorValue other, VectorValue then, VectorValue otherwise) {
        otherwise.push();
        then.push();
        push();
        other.push();
        invoke(DOUBLES, comparison, VECTOR, MASK);
        invoke(DOUBLES, "blend", VECTOR + MASK, DOUBLES);
        return loop.keep();
    }

    void push() {
        code.visitVarInsn(ALOAD, local);
    }

    private void invoke(String receiver, String method, String arguments, String result) {
        String owner = Type.getType(receiver).getInternalName();
        code.visitMethodInsn(INVOKEVIRTUAL, owner, method, "(" + arguments + ")" + result, false);
    }
}
