package org.tauforge.io.internal.jobs.execution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;

/** The share of some workloads that is done, and the time that the rest will take at the pace so far. */
final class Throughput {
    private record Part(Tally tally, int pass) {}

    private final Map<Part, Long> doneAtFirst = new HashMap<>();
    private List<Workload> workloads = List.of();
    private Map<Dimensions, Double> secondsEach = Map.of();
    private long started = System.nanoTime();

    /** Starts on some work, or revises what is expected of the same tallies. */
    void follow(List<Workload> work) {
        boolean same = tallies(work).equals(tallies(workloads));
        workloads = work;
        if (!same) {
            restart();
        }
    }

    /** Forgets the pace so far, as after a wait. */
    void restart() {
        started = System.nanoTime();
        doneAtFirst.clear();
        for (Tally tally : tallies(workloads)) {
            IntStream.range(0, tally.plan().passes().size())
                    .forEach(pass -> doneAtFirst.put(new Part(tally, pass), tally.done(pass)));
        }
    }

    /** Weighs each sample size by its measured time. Until then a search that grows as T squared is underrated. */
    void weigh(Map<Dimensions, Double> measured) {
        secondsEach = measured;
    }

    List<Workload> workloads() {
        return workloads;
    }

    boolean hasWork() {
        return !workloads.isEmpty();
    }

    boolean hasSeveralSizes() {
        return doneAtFirst.size() > 1;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    double share() {
        double all = workloads.stream()
                .mapToDouble(work -> weight(work.tally(), work.spans()))
                .sum();
        return all > 0 ? 1 - left() / all : 0;
    }

    Optional<Double> secondsLeft() {
        double gained = doneAtFirst.entrySet().stream()
                .mapToDouble(part -> {
                    Tally tally = part.getKey().tally();
                    int pass = part.getKey().pass();
                    return (tally.done(pass) - part.getValue()) * weight(tally.plan(), pass);
                })
                .sum();
        return gained > 0 ? Optional.of(seconds() * left() / gained) : Optional.empty();
    }

    private double left() {
        return workloads.stream()
                .mapToDouble(work -> weight(work.tally(), work.tally().missing(work.spans())))
                .sum();
    }

    private double weight(Tally tally, List<Span> spans) {
        return spans.stream()
                .mapToDouble(span -> span.count() * weight(tally.plan(), span.pass()))
                .sum();
    }

    private double weight(Plan plan, int pass) {
        return secondsEach.isEmpty()
                ? plan.weight(pass)
                : secondsEach.getOrDefault(plan.passes().get(pass).dimensions(), 0.0);
    }

    private static List<Tally> tallies(List<Workload> work) {
        return work.stream().map(Workload::tally).toList();
    }
}
