package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Detrend;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.search.TrendTable;
import org.tauforge.internal.search.TrendTable.Filter;
import org.tauforge.internal.search.TrendTable.Form;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Term;

/**
 * Runs a search over deterministic trends on a {@link TrendTable}, if it wants the trend's RSS, or the Dickey-Fuller ratio of its
 * residuals with a fixed number of lags.
 */
final class TrendSweep implements FastPath {
    /** With fewer points the table saves nothing. */
    private static final int FEWEST_POINTS = 20;

    private static final int MOST_POINTS = 200_000;

    /** The numbers in the table, which all threads share. */
    private static final double LARGEST_TABLE = 4e6;

    /** A sum of squares that falls below this share of the series' own has lost too many digits in the subtraction. */
    private static final double CANCELLED = 1e-5;

    /** Stands for the lags when it is the RSS that is wanted. */
    private static final int RSS = -1;

    private final Batch batch;
    private final TrendTable table;
    private final TrendTable.Lanes lanes;
    private final Runnable load;
    private final List<Form> forms;
    private final List<Values> ofSeries;
    private final double[][] values;
    private final int lags;
    private final LeastSquares fit;

    private TrendSweep(Signal series, TrendTable.Design design, int lags) {
        this.lags = lags;
        batch = series.batch();
        forms = design.forms();
        table = batch.precomputed().get(design, TrendTable.class, () -> new TrendTable(design));
        lanes = table.new Lanes(batch.kernels());
        load = batch.once(() -> lanes.load(series.get()));
        // G itself is read only as the RSS.
        ofSeries = forms.stream()
                .map(form -> form.fromRow() == 0
                        ? Products.sumOfSquares(series)
                        : Products.of(filtered(series, form.first()), filtered(series, form.second()), form.fromRow()))
                .toList();
        values = new double[forms.size()][batch.width()];
        fit = new LeastSquares(lags + 2);
    }

    static Optional<FastPath> of(Node part, Rules rules) {
        Rules.Reading reading = rules.regression(part).orElse(null);
        double count = rules.points().count();
        if (reading == null || !reading.lags().isFixed() || count < FEWEST_POINTS || count > MOST_POINTS) {
            return Optional.empty();
        }
        boolean isRss = reading.member().equals("rss") && reading.lags().limit() == 0;
        Optional<Node.Call> trend = isRss
                ? Optional.of(Node.Call.of(
                        "detrend", Type.SERIES, rules.points().site().position(), reading.columns()))
                : reading.detrending();
        try {
            return trend.flatMap(
                    call -> of(call, rules, isRss ? RSS : reading.lags().limit()));
        } catch (CallSite.EstimatedException e) {
            // A term that rests on the data is for each point to deal with.
            return Optional.empty();
        }
    }

    private static Optional<FastPath> of(Node.Call trend, Rules rules, int lags) {
        Points points = rules.points();
        Lowering scope = rules.scope();
        List<Node> given = trend.arguments().subList(1, trend.arguments().size());
        List<Node> moving = given.stream().filter(points::moves).toList();
        List<Node> staying = given.stream().filter(term -> !points.moves(term)).toList();
        Optional<List<Term>> shared = terms(scope, staying, points);
        if (shared.isEmpty()
                || Set.copyOf(shared.get()).size() < shared.get().size()
                || Stream.concat(Stream.of(trend.arguments().get(0)), trend.keywords().values().stream())
                        .anyMatch(points::moves)
                || terms(points.at(points.probes().get(0)), moving, points).isEmpty()) {
            return Optional.empty();
        }
        List<Node> arguments = Stream.concat(Stream.of(trend.arguments().get(0)), staying.stream())
                .toList();
        Signal series = Detrend.residuals(scope.arguments(arguments, trend.keywords(), trend.site()));
        int length = scope.batch().length();
        // Where the degrees of freedom run short, each point must find that out.
        if (series.firstRow() > 0 || series.batch() != scope.batch() || 2 * lags + 5 > length) {
            return Optional.empty();
        }
        List<List<Term>> sets = new ArrayList<>();
        boolean[] fits = {true};
        points.forEach(point -> {
            if (fits[0]) {
                Optional<List<Term>> set = terms(points.at(point), moving, points);
                fits[0] = set.filter(terms -> terms.size() + shared.get().size() + 3 <= length)
                        .isPresent();
                set.ifPresent(sets::add);
            }
        });
        Node c = trend.keywords().get("c");
        double root = c == null ? 0 : 1 + scope.known(c, trend.site()) / length;
        TrendTable.Design design = new TrendTable.Design(length, forms(root, lags), shared.get(), sets);
        return fits[0] && design.size() <= LARGEST_TABLE
                ? Optional.of(new TrendSweep(series, design, lags))
                : Optional.empty();
    }

    /** Returns the terms at a point, unless one depends on the data or on an outer search. */
    private static Optional<List<Term>> terms(Lowering point, List<Node> nodes, Points points) {
        List<Term> terms = new ArrayList<>();
        boolean[] all = {true};
        point.batch().budget().inPassing(() -> {
            for (Value value : point.arguments(nodes, points.site()).terms(0)) {
                Optional<Term> term = Detrend.termOf(point.rows(), value);
                all[0] &= term.isPresent() && !(value instanceof Value.Formula formula && formula.point() != null);
                term.ifPresent(terms::add);
            }
        });
        return all[0] ? Optional.of(terms) : Optional.empty();
    }

    /** Returns G, and then the lower triangle of the moments of the lagged level, the lagged changes and the change. */
    private static List<Form> forms(double root, int lags) {
        List<Form> forms = new ArrayList<>(List.of(new Form(new Filter(0, root), new Filter(0, root), 0)));
        for (int i = 0; lags != RSS && i <= lags + 1; i++) {
            for (int j = 0; j <= i; j++) {
                forms.add(new Form(column(i, lags), column(j, lags), lags + 1));
            }
        }
        return forms;
    }

    private static Filter column(int number, int lags) {
        return number == 0 ? new Filter(1, 0) : new Filter(number > lags ? 0 : number, 1);
    }

    private static Signal filtered(Signal series, Filter filter) {
        return (filter.root() == 0 ? series : series.difference()).lag(filter.lag());
    }

    @Override
    public double work() {
        return table.work();
    }

    @Override
    public boolean needsChecking() {
        return true;
    }

    @Override
    public void read(int number, double[] out) {
        load.run();
        int first = lags == RSS ? 0 : 1;
        for (int form = first; form < values.length; form++) {
            System.arraycopy(ofSeries.get(form).get(), 0, values[form], 0, out.length);
        }
        if (!lanes.subtractFit(number, values)) {
            Arrays.fill(out, Double.NaN);
            return;
        }
        if (lags == RSS) {
            System.arraycopy(values[0], 0, out, 0, out.length);
        } else if (lags == 0) {
            batch.kernels().slopeRatios(values[1], values[2], values[3], batch.length() - 2, out);
        } else {
            Arrays.setAll(out, this::ratio);
        }
        // The levels are the smoothest of the columns, so a trend takes the most out of them.
        double[] before = ofSeries.get(first).get();
        for (int lane = 0; lane < out.length; lane++) {
            out[lane] = values[first][lane] > CANCELLED * before[lane] ? out[lane] : Double.NaN;
        }
    }

    private double ratio(int lane) {
        fit.resize(lags + 1, batch.length() - lags - 1);
        int form = 1;
        for (int i = 0; i <= lags + 1; i++) {
            for (int j = 0; j <= i; j++) {
                fit.set(i, j, values[form++][lane]);
            }
        }
        fit.solve();
        return fit.isIllConditioned() ? Double.NaN : fit.t(0);
    }
}
