package org.tauforge.internal.statistic.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tauforge.api.ReplicationException;
import org.tauforge.internal.numerics.ResampleKernels.Strip;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.statistic.bootstrap.FittedNulls.Request;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Tails;

/**
 * Counts the resamples that lie beyond each replication of a batch.
 *
 * <p>With b beyond it so far, of B in all, a p-value cannot end below (1 + b) / (1 + B). Once that is above the highest level
 * of interest the replication is settled (Besag and Clifford 1991), and its lanes go to others. Each resample has a stream of
 * its own, so neither that nor the lane that it takes changes a decision.
 */
final class ResampleCounts {
    /** A vector's worth. Under the null a replication takes about 40 resamples of 199, so more at once would be wasted. */
    private static final int STRIP = 8;

    private final Bootstrap.PValues wanted;
    private final Draws draws;
    private final FittedNulls nulls;
    private final List<Output> observed;
    private final List<Output> resampled;
    private final int[] drawn;
    private final int[][] beyond;
    private final int[][] valid;

    ResampleCounts(Batch batch, Bootstrap.PValues wanted) {
        this.wanted = wanted;
        draws = batch.draws();
        nulls = new FittedNulls(batch, wanted.resampler());
        observed = outputs(batch);
        resampled = outputs(nulls.resampled());
        drawn = new int[batch.width()];
        beyond = new int[observed.size()][batch.width()];
        valid = new int[observed.size()][batch.width()];
    }

    private List<Output> outputs(Batch batch) {
        List<Output> all = wanted.statistic().open(batch);
        return wanted.names().stream().map(name -> Output.named(name, all)).toList();
    }

    void count() {
        nulls.fit();
        Arrays.fill(drawn, 0);
        for (int j = 0; j < observed.size(); j++) {
            Arrays.fill(beyond[j], 0);
            Arrays.fill(valid[j], 0);
        }
        for (List<Request> requests = nextRound(); !requests.isEmpty(); requests = nextRound()) {
            nulls.draw(requests);
            for (int j = 0; j < observed.size(); j++) {
                count(j, requests);
            }
        }
    }

    /** Writes the p-values of a numbered output. */
    void pValues(int output, double[] out) {
        for (int lane = 0; lane < out.length; lane++) {
            double p = (1.0 + beyond[output][lane]) / (1 + valid[output][lane]);
            out[lane] = valid[output][lane] == 0 ? Double.NaN : p > wanted.highestLevel() ? 1 : p;
        }
    }

    /** Gives a strip to each replication that is not settled, and goes round again while lanes are left. */
    private List<Request> nextRound() {
        List<Request> requests = new ArrayList<>();
        int count = draws.count();
        int taken = 0;
        for (int replication = 0, passed = 0;
                taken < count && passed < count;
                replication = (replication + 1) % count) {
            if (isSettled(replication)) {
                passed++;
                continue;
            }
            passed = 0;
            int lanes = Math.min(STRIP, Math.min(count - taken, wanted.resamples() - drawn[replication]));
            requests.add(new Request(replication, drawn[replication], new Strip(taken, lanes)));
            drawn[replication] += lanes;
            taken += lanes;
        }
        return requests;
    }

    private boolean isSettled(int replication) {
        for (int j = 0; j < observed.size(); j++) {
            double least = (1.0 + beyond[j][replication]) / (1 + wanted.resamples());
            if (valid[j][replication] == 0 || least <= wanted.highestLevel()) {
                return drawn[replication] == wanted.resamples();
            }
        }
        return true;
    }

    private void count(int j, List<Request> requests) {
        Output output = observed.get(j);
        double[] own = output.values().get();
        double[] others = read(resampled.get(j), requests);
        for (Request request : requests) {
            int replication = request.replication();
            double edge = Tails.leftward(output.tail(), own[replication]);
            for (int k = 0; k < request.strip().lanes(); k++) {
                double other = others[request.strip().from() + k];
                valid[j][replication] += Double.isFinite(own[replication] + other) ? 1 : 0;
                beyond[j][replication] += Tails.leftward(output.tail(), other) <= edge ? 1 : 0;
            }
        }
    }

    /** A user's test that fails names the replication of its lane, which here holds a resample of another. */
    private double[] read(Output output, List<Request> requests) {
        try {
            return output.values().get();
        } catch (ReplicationException e) {
            long first = draws.firstReplication() + 1;
            Request owner = requests.stream()
                    .filter(request -> request.strip().from() <= e.replication() - first)
                    .reduce(requests.get(0), (earlier, later) -> later);
            throw new ReplicationException(
                    Objects.requireNonNull(e.getMessage()),
                    first + owner.replication(),
                    e.series(),
                    Objects.requireNonNull(e.getCause()));
        }
    }
}
