package org.tauforge.internal.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.LoopAssembler;
import org.tauforge.internal.numerics.VectorLoop;
import org.tauforge.internal.numerics.VectorValue;

/** Joins the steps of a period into one vector loop, which gives their bits but stores only what has a history. */
final class FusedSteps {
    /** Java 17 and 25 stop inlining at two or three times this many values, and then allocate every vector. */
    private static final int MOST_VALUES = 200;

    private record Operand(IntFunction<double[]> ofUnit, IntSupplier start) {}

    private final LoopAssembler assembler;
    private final List<Operand> operands = new ArrayList<>();
    private final Map<Slot, VectorValue> held = new HashMap<>();

    private FusedSteps(LoopAssembler assembler) {
        this.assembler = assembler;
    }

    /** Returns the loop, unless the kernels are plain or some step has no vector form. */
    static Optional<Step.Loop> of(List<Step> steps, Kernels kernels) {
        Optional<LoopAssembler> assembler = steps.isEmpty() ? Optional.empty() : kernels.assembler();
        if (assembler.isEmpty()) {
            return Optional.empty();
        }
        FusedSteps fused = new FusedSteps(assembler.get());
        for (Step step : steps) {
            if (!fused.add(step)) {
                return Optional.empty();
            }
        }
        return Optional.of(fused.finish(kernels.width()));
    }

    private Step.Loop finish(int width) {
        VectorLoop loop = assembler.finish();
        double[][] arrays = new double[operands.size()][];
        int[] starts = new int[operands.size()];
        return (unit, from, to) -> {
            for (int j = 0; j < arrays.length; j++) {
                arrays[j] = operands.get(j).ofUnit().apply(unit);
                starts[j] = operands.get(j).start().getAsInt();
            }
            loop.run(arrays, starts, width, from, to);
        };
    }

    private boolean add(Step step) {
        if (step instanceof Step.Copy copy) {
            return write(copy.out(), read(copy.from()));
        }
        if (step instanceof Step.LookUp lookUp) {
            return write(lookUp.out(), assembler.loadColumn(number(lookUp.table()::column, () -> 0)));
        }
        return step instanceof Step.Arithmetic each
                && write(each.out(), apply(each.operation(), read(each.a()), read(each.b()), read(each.c())));
    }

    private VectorValue read(Slot slot) {
        return held.computeIfAbsent(
                slot, unused -> slot.stride == 0 ? assembler.loadRow(number(slot)) : assembler.load(number(slot)));
    }

    private boolean write(Slot slot, @Nullable VectorValue value) {
        if (value == null) {
            return false;
        }
        held.put(slot, value);
        if (slot.stride != 0) {
            assembler.store(number(slot), value);
        }
        return assembler.size() <= MOST_VALUES;
    }

    private int number(Slot slot) {
        return number(unit -> slot.data, () -> slot.start);
    }

    private int number(IntFunction<double[]> ofUnit, IntSupplier start) {
        operands.add(new Operand(ofUnit, start));
        return operands.size() - 1;
    }

    /** Follows {@link Operation#apply}, or returns null where the Vector API would not give its bits. */
    private @Nullable VectorValue apply(Operation operation, VectorValue a, VectorValue b, VectorValue c) {
        return switch (operation) {
            case ADD -> a.apply("add", b);
            case SUBTRACT -> a.apply("sub", b);
            case MULTIPLY -> a.apply("mul", b);
            case DIVIDE -> a.apply("div", b);
            case MIN -> a.apply("min", b);
            case MAX -> a.apply("max", b);
            case SQRT -> a.apply("sqrt");
            case ABS -> a.apply("abs");
            case EXP -> a.exp();
            case IF -> unlessNaN(a, a.ifEqual(assembler.constant(0), c, b));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT ->
                unlessNaN(a, unlessNaN(b, truth(operation, a, b)));
            default -> null;
        };
    }

    private VectorValue truth(Operation operation, VectorValue a, VectorValue b) {
        VectorValue no = assembler.constant(0);
        VectorValue yes = assembler.constant(1);
        return switch (operation) {
            case LESS -> a.ifLess(b, yes, no);
            case LESS_OR_EQUAL -> b.ifLess(a, no, yes);
            case GREATER -> b.ifLess(a, yes, no);
            case GREATER_OR_EQUAL -> a.ifLess(b, no, yes);
            case EQUAL -> a.ifEqual(b, yes, no);
            case NOT_EQUAL -> a.ifEqual(b, no, yes);
            case AND -> a.ifEqual(no, no, b.ifEqual(no, no, yes));
            case OR -> a.ifEqual(no, b.ifEqual(no, no, yes), yes);
            default -> a.ifEqual(no, yes, no);
        };
    }

    private static VectorValue unlessNaN(VectorValue argument, VectorValue result) {
        return argument.ifEqual(argument, result, argument);
    }
}
