package org.tauforge.internal.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.parallel.Workers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Assignments;

/**
 * The statistics behind a finished run's figures, replication by replication and in order. The run keeps only summaries, so
 * they are simulated again, without the null draws and the resamples. That gives the same numbers however the run was
 * divided, stopped or resumed.
 */
public final class StatisticStream {
    private static final int VALUES_PER_CHUNK = 1 << 15;

    /**
     * One statistic on one process.
     *
     * @param keys those of its figures, without the measure and the level
     * @param replications the most that any of them took
     */
    public record Source(Assignments keys, Dimensions size, Observable reading, long replications) {
        /** Returns those of some cells, each with its figure. */
        public static List<Source> of(List<Cell> cells, Function<Cell, Figure> figure) {
            Map<Assignments, Source> sources = new LinkedHashMap<>();
            for (Cell cell : cells) {
                Observable read = cell.reading();
                Observable plain = new Observable(
                        read.process(),
                        read.purpose(),
                        cell.test().orElseThrow(),
                        read.output(),
                        null,
                        read.standsForNull());
                Source source = new Source(
                        cell.keys().without(Cell.MEASURE, Cell.LEVEL),
                        cell.dimensions(),
                        plain,
                        figure.apply(cell).replications());
                sources.merge(
                        source.keys, source, BinaryOperator.maxBy(Comparator.comparingLong(Source::replications)));
            }
            return List.copyOf(sources.values());
        }

        public Source limitedTo(long most) {
            return new Source(keys, size, reading, Math.min(most, replications));
        }
    }

    /** Takes one value. A source is numbered by its place in the list, and a replication from 0. */
    @FunctionalInterface
    public interface Sink<T> {
        void accept(T chunk, int source, long replication, double value);
    }

    private final List<Source> sources;
    private final Plan plan;
    private final int threads;

    public StatisticStream(Plan run, List<Source> sources, int threads) {
        this.sources = sources;
        List<Cell> cells = sources.stream()
                .map(source -> new Cell(source.keys, source.size, source.reading, Target.Moment.MEAN))
                .toList();
        long most = sources.stream().mapToLong(Source::replications).reduce(2, Math::max);
        plan = new Plan(cells, most, run.seed(), run.precomputed());
        this.threads = Runner.affordable(plan, threads);
    }

    /**
     * Goes through the sample sizes, within each through the replications, and within each through the sources. The threads
     * fill chunks side by side, and the caller's thread gets them in order.
     */
    public <T> void forEach(Supplier<T> empty, Sink<T> sink, Consumer<T> filled) {
        Function<Pass, Kernels> kernels = Lanes.kernelsFor(plan, threads, Integer.MAX_VALUE);
        for (int number = 0; number < plan.passes().size(); number++) {
            Pass pass = plan.passes().get(number);
            Kernels lanes = kernels.apply(pass);
            List<Reader> readers = Collections.nCopies(threads, number).stream()
                    .map(own -> new Reader(own, lanes))
                    .toList();
            long end = readers.get(0).end();
            int step = readers.get(0).step();
            for (long first = 0; first < end; first += (long) threads * step) {
                List<T> chunks = Stream.generate(empty)
                        .limit(Math.min(threads, 1 + (end - first - 1) / step))
                        .toList();
                long start = first;
                AtomicInteger next = new AtomicInteger();
                Workers.run(chunks.size(), () -> {
                    int own = next.getAndIncrement();
                    long from = start + (long) own * step;
                    readers.get(own).read(from, Math.min(end, from + step), chunks.get(own), sink);
                });
                chunks.forEach(filled);
            }
        }
    }

    /** One thread's workspace for the sources of one pass. */
    private final class Reader {
        private final int number;
        private final Pass pass;
        private final Simulator simulator;
        private final int[] own;
        private final int[] readings;

        Reader(int number, Kernels kernels) {
            this.number = number;
            pass = plan.passes().get(number);
            simulator = new Simulator(pass, plan.seed(), kernels, plan.precomputed());
            own = IntStream.range(0, sources.size())
                    .filter(source -> plan.passOf(source) == number)
                    .toArray();
            Map<Observable, Integer> places = new HashMap<>();
            pass.readings().forEach(reading -> places.put(reading, places.size()));
            readings = IntStream.of(own)
                    .map(source -> places.getOrDefault(sources.get(source).reading, 0))
                    .toArray();
        }

        long end() {
            return IntStream.of(own)
                    .mapToLong(source -> sources.get(source).replications)
                    .max()
                    .orElseThrow();
        }

        /** Returns the replications of a chunk: few enough to hold, and to give every thread some. */
        int step() {
            return (int) Math.max(
                    Lanes.width(pass),
                    Math.min(Integer.highestOneBit(VALUES_PER_CHUNK / own.length), 1 + end() / threads));
        }

        <T> void read(long from, long to, T chunk, Sink<T> sink) {
            Span.blocks(plan, List.of(new Span(number, from, to))).forEachRemaining(block -> {
                double[][] values = simulator.simulate(block);
                for (int i = 0; i < block.count(); i++) {
                    for (int j = 0; j < own.length; j++) {
                        if (block.first() + i < sources.get(own[j]).replications) {
                            sink.accept(chunk, own[j], block.first() + i, values[readings[j]][i]);
                        }
                    }
                }
            });
        }
    }
}
