package org.tauforge.internal.compile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.functions.Draw;
import org.tauforge.internal.numerics.LaneRandom;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Inputs;
import org.tauforge.internal.statistic.graph.Values;

/**
 * What changes from one round of resamples to the next: the sample that each lane resamples, and its random numbers. All
 * are drawn at once and in one order, so a resample's digits do not depend on which of them the other lanes need.
 */
final class ResampleDraws {
    private record Stream(Node.Draw draw, int unit) {}

    private final Batch batch;
    private final LaneRandom random;
    private final Map<Stream, double[]> variates = new LinkedHashMap<>();
    private final Map<Node.Draw, ContinuousSampler> samplers = new HashMap<>();
    private final double[] dates;
    private final int[] samples;

    /** Inputs of the graph that only mark a change: of the random numbers, and of the samples. */
    private final Inputs.Input round;

    private final Inputs.Input layout;
    private long rounds;

    ResampleDraws(Definition definition, Batch batch) {
        this.batch = batch;
        random = batch.draws().random();
        round = batch.inputs().add();
        layout = batch.inputs().add();
        samples = new int[batch.width()];
        boolean drawsDates = definition.functions().values().stream().anyMatch(Draw.class::isInstance);
        dates = new double[drawsDates ? batch.length() * batch.width() : 0];
        Set<Node.Draw> draws = new TreeSet<>(Comparator.comparingInt(Node.Draw::stream));
        definition.variables().values().forEach(variable -> collect(variable.value(), draws));
        for (Node.Draw draw : draws) {
            samplers.put(draw, draw.variate().sampler(random.lane(0), draw.degrees()));
            for (int unit = 1;
                    unit <= (draw.shape().overUnits() ? batch.dimensions().units() : 1);
                    unit++) {
                variates.put(
                        new Stream(draw, unit),
                        new double[(draw.shape().overTime() ? batch.length() : 1) * batch.width()]);
            }
        }
    }

    /** Draws for the first so many lanes, which resample the samples in some others. */
    void next(int[] lanes, int count) {
        round.setAll((double) ++rounds);
        if (!Arrays.equals(lanes, samples)) {
            System.arraycopy(lanes, 0, samples, 0, samples.length);
            layout.setAll((double) rounds);
        }
        random.fillUniform(dates);
        variates.forEach((stream, values) -> random.fill(
                stream.draw().variate(), Objects.requireNonNull(samplers.get(stream.draw())), count, values));
    }

    /** Returns the lane array of a standard variate, for a unit counted from 1. */
    Values variate(Node.Draw draw, int unit) {
        double[] values = Objects.requireNonNull(variates.get(new Stream(draw, unit)));
        return () -> {
            round.get();
            return values;
        };
    }

    /** Returns a uniform for each row and lane, from which its date is drawn. */
    double[] dates() {
        round.get();
        return dates;
    }

    /** Copies some rows of the samples' lanes to the lanes that resample them. */
    void spread(double[] rows, int from, double[] out, int to) {
        layout.get();
        int width = batch.width();
        for (int source = from, at = to; at < out.length; source += width, at += width) {
            for (int lane = 0; lane < width; lane++) {
                out[at + lane] = rows[source + samples[lane]];
            }
        }
    }

    private static void collect(Node node, Set<Node.Draw> draws) {
        if (node instanceof Node.Draw draw) {
            draws.add(draw);
        }
        node.children().forEach(child -> collect(child, draws));
    }
}
