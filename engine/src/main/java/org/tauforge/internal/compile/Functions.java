package org.tauforge.internal.compile;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.check.Builtin;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Assignments;

/** Lowers a call of a {@link Builtin}. */
final class Functions {
    /** A step of a sort takes one replication at a time, and so costs several operations. */
    private static final int SORTING_COST = 10;

    private record Extreme(Signal of, boolean greatest) {}

    private record Median(Signal of) {}

    private record PartialSums(Signal of) {}

    private final Lowering scope;
    private final Node.Invoke call;
    private final Rows rows;

    Functions(Lowering scope, Node.Invoke call) {
        this.scope = scope;
        this.call = call;
        rows = scope.rows();
    }

    Value value() {
        return switch (call.function()) {
            case DIFF -> new Value.Series(difference());
            case CUMSUM -> new Value.Series(partialSums(series()));
            case FRACSUM -> Recursion.fractionalSum(rows, series(), known(1));
            case WINDOW -> new Value.Series(window());
            case DETREND -> detrended();
            case FOURIER -> fourier();
            case OLS -> new OlsValue(rows, scope.lower(argument(0)), terms(), lagRule(), call.site());
            case LRV -> new Value.Lanes(longRunVariance());
            case ROWS -> new Value.Known(count(series()));
            case MEDIAN -> new Value.Lanes(median(series()));
            case SUM -> new Value.Lanes(Products.sum(series()));
            case MEAN -> mean(series());
            case MIN, MAX -> new Value.Lanes(extreme(0));
            case ARGMIN, ARGMAX ->
                new Value.Lanes(extreme(1), Math.floorDiv(Rows.length(series()) + 1 + series().firstRow(), 2));
        };
    }

    private Node argument(int number) {
        return call.arguments().get(number);
    }

    private Signal series() {
        return scope.signal(argument(0));
    }

    private double known(int number) {
        return scope.known(argument(number), call.site());
    }

    private List<Value> terms() {
        List<Value> terms =
                scope.terms(call.arguments().subList(1, call.arguments().size()));
        Lowering.requireFew(terms.size(), call.site());
        return terms;
    }

    private static int count(Signal x) {
        return Rows.length(x) - x.firstRow();
    }

    private Signal difference() {
        Signal x = series();
        int periods = call.arguments().size() == 1
                ? 1
                : scope.whole(argument(1), "the periods of diff", 1, Dimensions.MAX_LENGTH, call.site());
        Rows.requireAny(count(x) - periods);
        return x.difference(periods);
    }

    /** Not a {@link Recursion}, which a search over windows would compile anew for each. */
    private static Signal partialSums(Signal x) {
        Batch batch = x.batch();
        int width = batch.width();
        int first = x.firstRow();
        return batch.derive(new PartialSums(x), first, out -> {
            double[] values = x.get();
            System.arraycopy(values, x.at(first), out, first * width, width);
            for (int row = first + 1; row < batch.length(); row++) {
                batch.kernels().add(out, (row - 1) * width, values, x.at(row), out, row * width, width);
            }
        });
    }

    private Signal window() {
        Signal x = series();
        int[] ends = ends(scope, argument(1), argument(2), Rows.length(x), call.site());
        return rows.moved(x, ends[0] - 1, ends[1] - ends[0] + 1);
    }

    /** Returns the first and last t of a window on a series of some length. */
    static int[] ends(Lowering scope, Node first, Node last, int length, Site site) {
        return new int[] {
            scope.whole(first, "a window's first row", 1, Dimensions.MAX_LENGTH, site),
            scope.whole(last, "a window's last row", 0, length, site)
        };
    }

    private Value detrended() {
        Node c = call.keywords().get("c");
        Detrending detrending = new Detrending(rows, scope.lower(argument(0)), terms());
        double drift = c == null ? 0 : scope.known(c, call.site());
        if (!Double.isFinite(drift)) {
            throw scope.refusal(call.site(), "c must be a finite number");
        }
        try {
            return new Value.Series(c == null ? detrending.ordinary() : detrending.local(drift));
        } catch (SampleTooShortException e) {
            throw e;
        } catch (UndefinedException e) {
            throw new UndefinedException(call.site().position().describe(String.valueOf(e.getMessage())));
        }
    }

    private Value fourier() {
        double k = known(0);
        if (!(k > 0)) {
            throw scope.refusal(call.site(), "fourier takes one positive frequency, not " + Numbers.text(k));
        }
        return new Value.Terms(
                Term.fourier(k).stream().<Value>map(Value.Wave::new).toList());
    }

    LagRule lagRule() {
        if (!call.keywords().containsKey(Options.LAGS.name())) {
            return LagRule.NONE;
        }
        Assignments settings = scope.settings(call.keywords(), call.site());
        return scope.checking(call.site(), new Options(settings)::lagRule);
    }

    private Values longRunVariance() {
        Signal x = series();
        String text = scope.text(argument(1), call.site());
        return scope.checking(call.site(), () -> Bandwidth.OPTION.parser().apply(text))
                .estimate(x)
                .variance();
    }

    private Value mean(Signal x) {
        return Arithmetic.apply(
                rows, Operation.DIVIDE, List.of(new Value.Lanes(Products.sum(x)), new Value.Known(count(x))));
    }

    private Values median(Signal x) {
        Batch batch = rows.sample();
        int count = count(x);
        return batch.share(new Median(x), Values.class, () -> {
            batch.budget().spend(count * (1 + StrictMath.log(count)) * SORTING_COST);
            return batch.rows(1, out -> {
                double[] values = x.get();
                double[] sorted = new double[count];
                for (int lane = 0; lane < batch.width(); lane++) {
                    for (int j = 0; j < count; j++) {
                        sorted[j] = values[x.at(x.firstRow() + j) + lane];
                    }
                    Arrays.sort(sorted);
                    // NaN sorts last.
                    out[lane] = Double.isNaN(sorted[count - 1])
                            ? Double.NaN
                            : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
                }
            });
        });
    }

    /** Returns the least or greatest value of a series (part 0), or its first t (part 1). */
    private Values extreme(int part) {
        Signal x = series();
        Batch batch = rows.sample();
        boolean greatest = call.function() == Builtin.MAX || call.function() == Builtin.ARGMAX;
        Values both = batch.share(new Extreme(x, greatest), Values.class, () -> {
            Best best = new Best(batch.width(), 1, greatest);
            double[] t = new double[1];
            batch.budget().spend(count(x));
            return batch.rows(2, out -> {
                best.start(out);
                for (int row = x.firstRow(); row < Rows.length(x); row++) {
                    t[0] = row + 1;
                    best.offer(x.get(), x.at(row), t);
                }
            });
        });
        return Best.row(batch, both, part);
    }
}
