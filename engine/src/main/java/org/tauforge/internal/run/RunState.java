package org.tauforge.internal.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;
import org.tauforge.internal.study.Target;

/**
 * All that a checkpoint holds: the tally and, when precision is the goal, the figures that have reached it.
 *
 * <p>With a target, replications rise along a fixed ladder, and a figure is settled at the first rung where its standard
 * error is small enough. It so depends on its own cell and the seed alone, and equals that of a plain run of that length.
 * On data the target is for the p-values, and a critical value is settled with the p-value of its statistic.
 */
public final class RunState {
    /** The fewest replications at which a target may stop a run. */
    public static final long FIRST_RUNG = 4096;

    /** With fewer replications than this beyond a quantile, its standard error cannot be trusted. */
    public static final int FEW_IN_TAIL = 10;

    private static final long RUNG_MULTIPLE = 1024;

    private final Tally tally;
    private final Map<Integer, Figure> settled = new TreeMap<>();
    private long rung = FIRST_RUNG;

    public RunState(Tally tally) {
        this.tally = tally;
    }

    public static List<RunState> fresh(List<Plan> plans) {
        return plans.stream().map(plan -> new RunState(new Tally(plan))).toList();
    }

    public static RunState read(Plan plan, DataInput in) throws IOException {
        RunState state = new RunState(Tally.read(plan, in));
        state.rung = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            int cell = in.readInt();
            state.settled.put(
                    cell,
                    new Figure(
                            plan.cells().get(cell).keys(),
                            in.readDouble(),
                            in.readDouble(),
                            in.readLong(),
                            in.readLong()));
        }
        return state;
    }

    public Tally tally() {
        return tally;
    }

    /** Returns the work up to the present rung for the passes that still have an open cell. */
    public synchronized List<Span> nextSpans() {
        long to = Math.min(rung, tally.plan().replications());
        return open().map(tally.plan()::passOf)
                .distinct()
                .mapToObj(pass -> new Span(pass, 0, to))
                .toList();
    }

    /** Settles the cells that are precise enough at this rung, or have no figure at all, and says whether to climb on. */
    public synchronized boolean climb(double target) {
        if (rung > tally.plan().replications()) {
            return false;
        }
        for (int cell : open().toArray()) {
            Figure figure = tally.figure(cell);
            boolean precise = Double.isNaN(figure.se())
                    || (figure.se() <= tally.attainable(cell, target) && figure.replications() >= fillingTail(figure));
            if (isJudged(tally.plan(), cell) ? precise : settled.containsKey(cell - 1)) {
                settled.put(cell, figure);
            }
        }
        rung = (rung + rung / 4 + RUNG_MULTIPLE - 1) / RUNG_MULTIPLE * RUNG_MULTIPLE;
        return open().findAny().isPresent();
    }

    /** Returns roughly how many replications the least precise open cell needs. */
    public synchronized double projected(double target) {
        return open().filter(cell -> isJudged(tally.plan(), cell))
                .mapToDouble(cell -> needed(tally, cell, target))
                .max()
                .orElse(0);
    }

    /** Counts the figures that the target is for and that have missed it. */
    public long imprecise(double target) {
        List<Figure> figures = figures();
        return IntStream.range(0, figures.size())
                .filter(cell ->
                        isJudged(tally.plan(), cell) && !(figures.get(cell).se() <= target))
                .count();
    }

    /** Says whether a target is for this cell. A plan on data lists each p-value, and then its statistic's critical values. */
    public static boolean isJudged(Plan plan, int cell) {
        return !(plan.cells().get(0).target() instanceof Target.PValue)
                || plan.cells().get(cell).target() instanceof Target.PValue;
    }

    /** Says whether some figure cannot reach a target, for the error of its test's calibration. */
    public boolean isHeldBackByCalibration(double target) {
        return IntStream.range(0, tally.plan().cells().size())
                .anyMatch(cell -> isJudged(tally.plan(), cell) && tally.attainable(cell, target) > target);
    }

    /** Returns roughly how many replications a cell needs. Only its variance beyond the calibration's falls with them. */
    public static double needed(Tally tally, int cell, double target) {
        Figure figure = tally.figure(cell);
        double floor = tally.plan().calibrationError(cell);
        double aim = tally.attainable(cell, target);
        double excess = (figure.se() * figure.se() - floor * floor) / (aim * aim - floor * floor);
        return Double.isNaN(excess) ? 0 : Math.max(fillingTail(figure), (double) figure.replications() * excess);
    }

    /** With fewer replications than this, the tail is too empty for the standard error to be trusted. */
    private static double fillingTail(Figure figure) {
        double level = Numbers.parse(figure.key(Cell.LEVEL)).orElse(0.5);
        return FEW_IN_TAIL / Math.min(level, 1 - level);
    }

    public synchronized List<Figure> figures() {
        return IntStream.range(0, tally.plan().cells().size())
                .mapToObj(cell -> settled.containsKey(cell) ? settled.get(cell) : tally.figure(cell))
                .toList();
    }

    public synchronized void write(DataOutput out) throws IOException {
        tally.write(out);
        out.writeLong(rung);
        out.writeInt(settled.size());
        for (Map.Entry<Integer, Figure> entry : settled.entrySet()) {
            out.writeInt(entry.getKey());
            out.writeDouble(entry.getValue().value());
            out.writeDouble(entry.getValue().se());
            out.writeLong(entry.getValue().replications());
            out.writeLong(entry.getValue().failed());
        }
    }

    private IntStream open() {
        return IntStream.range(0, tally.plan().cells().size()).filter(cell -> !settled.containsKey(cell));
    }
}
