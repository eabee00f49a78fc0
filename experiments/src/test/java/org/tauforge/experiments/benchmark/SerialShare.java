package org.tauforge.experiments.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.run.Lanes;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.Simulator;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Tally;

/**
 * Measures the part of a run that no number of cores can share: {@code SerialShare THREADS REPLICATIONS TEST...}, for 1%, 5% and
 * 10% critical values at T = 25.
 *
 * <p>The classes that take locks are loaded with a clock at each end of all that is synchronized. It reads the thread's own CPU
 * time, so more threads than cores do not stretch it. Different locks can be held at once, so the busiest sets the limit. The
 * calling thread's time and the collector's pauses are serial too. The runner is given that clock as well, and so cuts the
 * blocks that it would cut with a core for each thread.
 */
public final class SerialShare {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final String SELF = Type.getInternalName(SerialShare.class);

    /** Runs on one thread first: with more threads than cores the compiler would starve. */
    private static final int WARM_UPS = 60;

    /** The nanoseconds for which each lock has been held. */
    private static final Map<Object, LongAdder> HELD = new ConcurrentHashMap<>();

    private SerialShare() {}

    public static void main(String[] args) throws IOException, IllegalAccessException {
        loadTimed(Block.class, "Tally");
        loadTimed(Simulator.class, "BlockScheduler");
        loadTimed(Simulator.class, "Runner");
        Study study = Study.of(Measure.CRITICAL_VALUES, List.of(args).subList(2, args.length))
                .withVariable("T", List.of("25"));
        int threads = Integer.parseInt(args[0]);
        long replications = (long) Double.parseDouble(args[1]);
        for (int warmUp = 0; warmUp < WARM_UPS; warmUp++) {
            Tally tally = new Tally(new Plan(Grid.cells(study, Catalogue.standard()), 100_000, warmUp));
            Runner.run(tally, 1, pass -> Kernels.fastest(Lanes.width(pass)));
            tally.figures();
        }
        Runner.figures(new Plan(Grid.cells(study, Catalogue.standard()), 100_000, 0), 1);
        HELD.clear();
        double all = -processSeconds();
        double pauses = -pauseSeconds();
        long caller = -THREADS.getCurrentThreadCpuTime();
        Runner.figures(new Plan(Grid.cells(study, Catalogue.standard()), replications, 1), threads);
        caller += THREADS.getCurrentThreadCpuTime();
        pauses += pauseSeconds();
        all += processSeconds();
        DoubleSummaryStatistics locks = HELD.values().stream()
                .mapToDouble(held -> held.doubleValue() / 1e9)
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%.1f CPU s; %d locks held for %.4f s, the busiest for %.4f s; caller %.4f s; pauses %.3f s; serial share %.3f%%%n",
                all,
                locks.getCount(),
                locks.getSum(),
                locks.getMax(),
                caller / 1e9,
                pauses,
                100 * (locks.getMax() + caller / 1e9 + pauses) / all);
    }

    public static long nanoTime() {
        return THREADS.getCurrentThreadCpuTime();
    }

    public static void enter(Object lock) {
        HELD.computeIfAbsent(lock, unused -> new LongAdder()).add(-nanoTime());
    }

    public static void leave(Object lock) {
        HELD.get(lock).add(nanoTime());
    }

    private static double processSeconds() {
        var system = (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        return system.getProcessCpuTime() / 1e9;
    }

    /** Returns the CPU time, as Linux counts it, of the threads that work while all others are stopped. */
    private static double pauseSeconds() throws IOException {
        double seconds = 0;
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/self/task"))) {
            for (Path thread : threads) {
                if (Files.readString(thread.resolve("comm")).matches("(VM Thread|GC Thread).*\\s")) {
                    String times = Files.readString(thread.resolve("schedstat"));
                    seconds += Long.parseLong(times.substring(0, times.indexOf(' '))) / 1e9;
                }
            }
        }
        return seconds;
    }

    /** Defines a class of a neighbour's package before anything else can load it. */
    private static void loadTimed(Class<?> neighbour, String name) throws IOException, IllegalAccessException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        try (InputStream bytes = neighbour.getResourceAsStream(name + ".class")) {
            new ClassReader(bytes).accept(new Timing(writer), 0);
        }
        MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(writer.toByteArray());
    }

    private static final class Timing extends ClassVisitor {
        Timing(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] throwing) {
            MethodVisitor method = super.visitMethod(access, name, type, signature, throwing);
            boolean locks = (access & Opcodes.ACC_SYNCHRONIZED) != 0;
            return new MethodVisitor(Opcodes.ASM9, method) {
                @Override
                public void visitCode() {
                    super.visitCode();
                    if (locks) {
                        super.visitVarInsn(Opcodes.ALOAD, 0);
                        call("enter");
                    }
                }

                @Override
                public void visitInsn(int opcode) {
                    if (locks && opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                        super.visitVarInsn(Opcodes.ALOAD, 0);
                        call("leave");
                    }
                    // The clock may start before the lock is taken: waiting uses next to no CPU time.
                    if (opcode == Opcodes.MONITORENTER || opcode == Opcodes.MONITOREXIT) {
                        super.visitInsn(Opcodes.DUP);
                        call(opcode == Opcodes.MONITORENTER ? "enter" : "leave");
                    }
                    super.visitInsn(opcode);
                }

                @Override
                public void visitMethodInsn(int opcode, String owner, String called, String its, boolean onInterface) {
                    super.visitMethodInsn(opcode, called.equals("nanoTime") ? SELF : owner, called, its, onInterface);
                }

                private void call(String clock) {
                    super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, clock, "(Ljava/lang/Object;)V", false);
                }
            };
        }
    }
}
