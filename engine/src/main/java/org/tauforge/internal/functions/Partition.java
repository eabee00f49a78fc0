package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.Regimes;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.graph.Budget;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** The least-squares split into regimes, with all coefficients free in each. */
final class Partition extends Builtin {
    private static final Option<Integer> BREAKS = Option.whole("breaks", "how many breaks there are", "1", 0, 1000);
    private static final Option<Integer> LEAST =
            Option.whole("least", "the fewest rows of a regime; by default 15% of all", null, 0, Dimensions.MAX_LENGTH);

    private static final Type TYPE = new Type(
            "a partition",
            "; read from it, as in p.rss, p.date(1) or p.resid",
            Signature.of("rss", Type.NUMBER),
            Signature.of("date(j)", Type.NUMBER, Type.NUMBER),
            Signature.of("resid", Type.SERIES),
            Signature.of("fitted", Type.SERIES));

    Partition() {
        super(
                Signature.of("partition(response, terms..., breaks=m, least=h)", TYPE, Type.SERIES, Type.TERMS),
                "the best [split into regimes](#many-breaks)",
                BREAKS,
                LEAST);
    }

    @Override
    public Value wire(CallSite call) {
        List<Signal> columns = new ArrayList<>(call.rows().aligned(call.fewTerms(0)));
        // The response goes last.
        Collections.rotate(columns, -1);
        int size = columns.size() - 1;
        int rows = Rows.length(columns.get(0)) - Rows.firstRow(columns);
        int breaks = call.option(BREAKS).orElse(1);
        int least = call.option(LEAST).orElse(rows * 15 / 100);
        if (size == 0) {
            throw call.refusal("partition needs a term, such as 1");
        }
        if (least < size) {
            throw tooShort(call, "least=" + least + " leaves a regime fewer rows than terms; it needs " + size);
        }
        if ((breaks + 1L) * least > rows) {
            throw tooShort(
                    call,
                    (breaks + 1) + " regimes of least=" + least + " rows do not fit in " + rows + "; take "
                            + (least <= rows ? "breaks=" + (rows / least - 1) : "more rows")
                            + (rows / (breaks + 1) >= size ? " or least=" + rows / (breaks + 1) : ""));
        }
        SampleTooShortException.requireRoom(rows, (breaks + 1) * size);
        return call.batch()
                .share(List.of(this, columns, breaks, least), Value.class, () -> new Split(columns, breaks, least));
    }

    private static SampleTooShortException tooShort(CallSite call, String message) {
        return new SampleTooShortException(call.site().position().describe(message));
    }

    /** The record that {@code partition(...)} returns. */
    private static final class Split implements Value {
        private final List<Signal> columns;
        private final int size;
        private final int first;
        private final int rows;

        /** The RSS, and then the last t of each regime but the last. */
        private final List<Values> results;

        private @Nullable Regimes regimes;

        Split(List<Signal> columns, int breaks, int least) {
            this.columns = columns;
            size = columns.size() - 1;
            first = Rows.firstRow(columns);
            rows = Rows.length(columns.get(0)) - first;
            Budget budget = columns.get(0).batch().budget();
            budget.spend(breaks == 0 ? rows : rows / 2.0 * rows * (breaks + 2 * (size + 1) * (size + 1)));
            PerLane each = PerLane.of(columns, 1 + breaks, (lane, series, out) -> {
                regimes = regimes == null ? new Regimes(rows, size, breaks, least) : regimes;
                out[0] = regimes.split(series, first);
                for (int j = 1; j <= breaks && !Double.isNaN(out[0]); j++) {
                    out[j] = first + regimes.rowsBefore(j);
                }
            });
            results = IntStream.rangeClosed(0, breaks).mapToObj(each::result).toList();
        }

        @Override
        public Value read(String member, CallSite call) {
            return switch (member) {
                case "rss" -> new Value.Lanes(results.get(0));
                case "resid" -> new Value.Series(residuals());
                case "fitted" -> new Value.Series(columns.get(size).minus(residuals()));
                default -> {
                    int number = call.whole(0, "the number of a break", 1, results.size() - 1);
                    yield new Value.Lanes(results.get(number), first + Math.floorDiv(number * rows, results.size()));
                }
            };
        }

        private Signal residuals() {
            return columns.get(0).batch().share(this, Signal.class, () -> {
                LeastSquares fit = new LeastSquares(size);
                return PerLane.series(columns, first, (lane, series, out) -> refit(fit, lane, series, out));
            });
        }

        /** Moves each regime in turn to the front of its arrays, where the solver leaves the residuals. */
        private void refit(LeastSquares fit, int lane, double[][] series, double[] out) {
            int start = first;
            for (int j = 1; j <= results.size() && !Double.isNaN(results.get(0).get()[lane]); j++) {
                int end = j < results.size() ? (int) results.get(j).get()[lane] : out.length;
                for (double[] column : series) {
                    System.arraycopy(column, start, column, 0, end - start);
                }
                fit.resize(size, end - start);
                fit.solveFromRows(series);
                System.arraycopy(series[size], 0, out, start, end - start);
                start = end;
            }
        }
    }
}
