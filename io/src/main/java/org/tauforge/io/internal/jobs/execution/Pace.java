package org.tauforge.io.internal.jobs.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.run.TimeEstimate;

/** The time that a task has left, at its recent pace. The pace at first would mislead, since Java is then still compiling. */
final class Pace {
    private static final double RECENT_SHARE = 1.0 / 3;
    private static final double LONGEST_MEMORY_SECONDS = 300;

    private record Mark(double time, double done) {}

    private final List<Mark> marks = new ArrayList<>();
    private @Nullable Object task;
    private double started;
    private double quickest;
    private double lastGain;
    private boolean settled;

    /**
     * Notes how much of a task is done at some time, and returns the seconds left once they can be trusted.
     *
     * @param current any value that stays equal while the task and its unit of work stay the same
     */
    Optional<Double> secondsLeft(Object current, double now, double done, double left) {
        if (!current.equals(task)) {
            task = current;
            started = now;
            marks.clear();
            quickest = Double.POSITIVE_INFINITY;
            settled = false;
        }
        if (marks.isEmpty() || done > marks.get(marks.size() - 1).done()) {
            marks.add(new Mark(now, done));
            double recent = now - Math.min(LONGEST_MEMORY_SECONDS, RECENT_SHARE * (now - started));
            while (marks.size() > 2 && marks.get(1).time() < recent) {
                marks.remove(0);
            }
        }
        Mark first = marks.get(0);
        Mark last = marks.get(marks.size() - 1);
        if (marks.size() < 2) {
            return Optional.empty();
        }
        double each = (last.time() - first.time()) / (last.done() - first.done());
        if (each < TimeEstimate.MUCH_QUICKER * quickest) {
            quickest = each;
            lastGain = now;
        }
        settled |=
                now - lastGain >= RECENT_SHARE * (now - started) && TimeEstimate.isSettled(now - started, each * left);
        return settled ? Optional.of(each * left) : Optional.empty();
    }
}
