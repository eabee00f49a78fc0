package org.tauforge.internal.catalogue.linearity;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.syntax.Names;

/** The choice of the transition variable: a given lag, time, or the lag at which linearity is most strongly rejected. */
final class Delay {
    /** Stands for time as the transition variable. */
    static final int TREND = 0;

    private static final int AUTO = -1;

    static final Option<Integer> D = Option.of(
                    "d",
                    "the transition variable is y[t-d]: a number, auto for the smallest p-value, or trend for time itself",
                    "1",
                    Delay::parse)
            .spelled(Map.of("auto", "auto", "trend", "trend"));

    static final Option<Integer> MAX_D = Option.whole(
                    "max-d",
                    "the longest delay that d=auto tries; by default p or 4, whichever is more",
                    null,
                    1,
                    LinearNull.MAX_ORDER)
            .needs("d=auto", options -> options.get(D) == AUTO);

    private static final int USUAL_LONGEST = 4;

    private final Batch batch;
    private final List<Integer> delays;
    private final List<TaylorExpansion> candidates;
    private final Values chosen;

    Delay(Options options, Batch batch, int degree) {
        this.batch = batch;
        int order = options.get(LinearNull.ORDER);
        int longest = options.find(MAX_D).orElse(Math.max(order, USUAL_LONGEST));
        int given = options.get(D);
        delays = given == AUTO ? IntStream.rangeClosed(1, longest).boxed().toList() : List.of(given);
        LinearNull model = new LinearNull(batch, order, options.get(LinearNull.DET));
        candidates = delays.stream()
                .map(delay -> new TaylorExpansion(model, delay, degree))
                .toList();
        chosen = strongest(candidates.stream().map(each -> each.f(0, degree)).toList());
    }

    /** Returns a statistic at the chosen delay, with the p-value that it would have had the delay been given. */
    Ratio at(Function<TaylorExpansion, Ratio> test) {
        List<Ratio> all = candidates.stream().map(test).toList();
        return new Ratio(
                pick(all.stream().map(Ratio::statistic).toList()),
                pick(all.stream().map(Ratio::pValue).toList()));
    }

    /** Does as {@link #at}, and multiplies the p-value by the number of delays tried (Bonferroni). */
    Ratio searched(Function<TaylorExpansion, Ratio> test) {
        Ratio best = at(test);
        Values statistic = Explained.by(
                batch,
                best.statistic(),
                names -> candidates.get((int) chosen.get()[0]).equation(names));
        return new Ratio(statistic, batch.map(best.pValue(), p -> Math.min(1, p * delays.size())));
    }

    /** Returns n and, unless the transition is in time, d. */
    List<Output> estimates() {
        Output rows = Output.estimate(
                "n",
                pick(candidates.stream()
                        .map(each -> each.fits().rows().values())
                        .toList()));
        Output delay = Output.estimate(
                "d", pick(delays.stream().map(each -> batch.constant(each)).toList()));
        return delays.contains(TREND) ? List.of(rows) : List.of(rows, delay);
    }

    private Values strongest(List<Ratio> tests) {
        return batch.values(out -> {
            for (int lane = 0; lane < out.length; lane++) {
                int best = 0;
                boolean failed = false;
                for (int j = 0; j < tests.size(); j++) {
                    best = tests.get(j).beats(tests.get(best), lane) ? j : best;
                    failed |= Double.isNaN(tests.get(j).statistic().get()[lane]);
                }
                out[lane] = failed ? Double.NaN : best;
            }
        });
    }

    private Values pick(List<Values> all) {
        if (all.size() == 1) {
            return all.get(0);
        }
        return batch.values(out -> {
            double[] index = chosen.get();
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] = Double.isNaN(index[lane])
                        ? Double.NaN
                        : all.get((int) index[lane]).get()[lane];
            }
        });
    }

    private static int parse(String text) {
        if (Numbers.parse(text).isPresent()) {
            return Option.parseWhole("d", text, 1, LinearNull.MAX_ORDER);
        }
        return Names.require("d", text, List.of("auto", "trend")).equals("auto") ? AUTO : TREND;
    }
}
