package org.tauforge.internal.inference;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.statistic.graph.Values;

/**
 * What Romano and Wolf (2005) read from a resample of all the series. Step j, from 0, is the most extreme statistic among the series
 * that are left once the j most significant in the data are set aside. It is turned so that small values reject.
 *
 * @param members wires each series' statistic, the most significant in the data first
 */
record StepDown(Function<Batch, List<Values>> members, Tail tail) implements Statistic {
    static String step(int number) {
        return "step_" + number;
    }

    @Override
    public List<Output> open(Batch batch) {
        List<Values> statistics = members.apply(batch);
        int width = batch.width();
        Values extremes = batch.rows(statistics.size(), out -> {
            for (int j = statistics.size() - 1; j >= 0; j--) {
                double[] own = statistics.get(j).get();
                for (int lane = 0, at = j * width; lane < width; lane++, at++) {
                    double value = Tails.leftward(tail, own[lane]);
                    out[at] = j == statistics.size() - 1 ? value : Math.min(value, out[at + width]);
                }
            }
        });
        return IntStream.range(0, statistics.size())
                .mapToObj(j -> Output.main(
                        step(j),
                        Tail.LEFT,
                        batch.values(out -> System.arraycopy(extremes.get(), j * width, out, 0, width))))
                .toList();
    }
}
