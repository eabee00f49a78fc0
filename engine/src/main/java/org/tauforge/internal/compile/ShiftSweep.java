package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.search.dates.ShiftSearch;
import org.tauforge.internal.search.dates.ShiftSearch.Regressor;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Segment;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LagSample;
import org.tauforge.internal.statistic.regression.Term;

/**
 * Runs a search over the Dickey-Fuller ratio of the residuals of a relation as a {@link ShiftSearch}, if all that differs
 * among its points is the date after which some of the terms start.
 */
final class ShiftSweep implements FastPath {
    /** Every date between the first and the last is fitted, which pays if one in so many is wanted. */
    private static final int SPARSEST = 4;

    /** The running sums grow as the square of the columns. */
    private static final int MAX_COLUMNS = 24;

    private static final int NO_DATE = -1;

    /** The regression at one point: the response and the terms that stay, and the series that enter after a date. */
    private record Relation(List<Signal> fixed, List<Signal> shifted, int date) {}

    private final Batch batch;
    private final List<Signal> series = new ArrayList<>();
    private final List<Regressor> regressors = new ArrayList<>();
    private final int firstDate;
    private final int[] dates;
    private final Values ratios;
    private final double work;

    private ShiftSweep(Batch batch, Relation relation, LagRule rule, int[] dates) {
        this.batch = batch;
        this.dates = dates;
        IntSummaryStatistics range = Arrays.stream(dates).summaryStatistics();
        firstDate = range.getMin();
        int span = range.getMax() - firstDate + 1;
        List<Signal> terms = relation.fixed().subList(1, relation.fixed().size());
        boolean centres = terms.contains(batch.ones());
        series.add(centred(relation.fixed().get(0), centres));
        terms.stream().distinct().forEach(term -> add(centred(term, centres), false));
        relation.shifted().stream().distinct().forEach(term -> add(term, true));
        ShiftSearch search = new ShiftSearch(
                series.size(), regressors, batch.length(), rule, SearchKernels.forBatchOf(batch.width()));
        work = search.work(span);
        double[][] own = new double[series.size()][batch.length()];
        double[] path = new double[span];
        ratios = batch.rows(span, out -> {
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                for (int j = 0; j < own.length; j++) {
                    series.get(j).copyLane(lane, own[j]);
                }
                search.ratios(own, firstDate, path);
                for (int k = 0; k < span; k++) {
                    out[k * batch.width() + lane] = path[k];
                }
            }
        });
    }

    /** Returns the sweep of a part, if it is {@code ols(diff(u), u[t-1]).t(1)} for such residuals u. */
    static Optional<FastPath> of(Node part, Rules rules) {
        Lowering scope = rules.scope();
        Rules.Reading reading = rules.regression(part).orElse(null);
        Node.Call relation = reading == null ? null : reading.detrending().orElse(null);
        if (reading == null
                || relation == null
                || !relation.keywords().isEmpty()
                || reading.lags().sample() != LagSample.REFIT
                || rules.points().count() > scope.batch().length()) {
            return Optional.empty();
        }
        try {
            return of(scope.batch(), relation.arguments(), rules.points(), reading.lags());
        } catch (CallSite.EstimatedException e) {
            // A term that rests on the data is for each point to deal with.
            return Optional.empty();
        }
    }

    private static Optional<FastPath> of(Batch batch, List<Node> arguments, Points points, LagRule rule) {
        List<Signal> middle = columns(points.at(points.probes().get(0)), arguments, points.site());
        List<Signal> first = columns(points.at(points.probes().get(2)), arguments, points.site());
        if (middle.size() > MAX_COLUMNS
                || first.size() != middle.size()
                || first.get(0) != middle.get(0)
                || !middle.stream().allMatch(x -> x.firstRow() == 0 && x.batch() == batch)) {
            return Optional.empty();
        }
        boolean[] moving = new boolean[middle.size()];
        IntStream.range(0, moving.length).forEach(j -> moving[j] = first.get(j) != middle.get(j));
        Relation model = relation(middle, moving);
        if (model.date() == NO_DATE) {
            return Optional.empty();
        }
        IntStream.Builder found = IntStream.builder();
        points.forEach(point -> batch.budget().inPassing(() -> {
            Relation there = relation(columns(points.at(point), arguments, points.site()), moving);
            found.add(
                    there.fixed().equals(model.fixed()) && there.shifted().equals(model.shifted())
                            ? there.date()
                            : NO_DATE);
        }));
        int[] dates = found.build().toArray();
        IntSummaryStatistics range = Arrays.stream(dates).summaryStatistics();
        return range.getMin() >= 1
                        && range.getMax() < batch.length()
                        && range.getMax() - range.getMin() < SPARSEST * dates.length
                ? Optional.of(new ShiftSweep(batch, model, rule, dates))
                : Optional.empty();
    }

    private static List<Signal> columns(Lowering point, List<Node> arguments, Site site) {
        return point.rows().aligned(point.arguments(arguments, site).terms(0));
    }

    /** Sorts the columns at a point. There is no date unless those that move all run from one row to the end. */
    private static Relation relation(List<Signal> columns, boolean[] moving) {
        Relation none = new Relation(List.of(), List.of(), NO_DATE);
        if (columns.size() != moving.length) {
            return none;
        }
        List<Signal> fixed = new ArrayList<>();
        List<Segment> segments = new ArrayList<>();
        for (int j = 0; j < moving.length; j++) {
            Signal column = columns.get(j);
            if (!moving[j]) {
                fixed.add(column);
            } else if (column.recipe() instanceof Segment segment
                    && segment.extent().span().to() == Rows.length(column)) {
                segments.add(segment);
            } else {
                return none;
            }
        }
        // Beside the step itself, a broken trend spans the same from any origin.
        boolean hasStep =
                segments.stream().anyMatch(x -> x.of() == x.of().batch().ones());
        List<Segment.Span> spans = segments.stream().map(x -> x.extent().span()).toList();
        return !spans.isEmpty()
                        && spans.stream().allMatch(x -> x.from() == spans.get(0).from() && (hasStep || x.origin() == 0))
                ? new Relation(
                        fixed,
                        segments.stream().map(Segment::of).toList(),
                        spans.get(0).from())
                : none;
    }

    private Signal centred(Signal x, boolean centres) {
        return centres && x != batch.ones()
                ? Detrended.of(x, List.of(Term.CONSTANT)).residuals()
                : x;
    }

    private void add(Signal term, boolean shifts) {
        if (!series.contains(term)) {
            series.add(term);
        }
        regressors.add(new Regressor(series.indexOf(term), shifts));
    }

    @Override
    public double work() {
        return work;
    }

    @Override
    public boolean needsChecking() {
        return true;
    }

    @Override
    public void read(int number, double[] out) {
        System.arraycopy(ratios.get(), (dates[number] - firstDate) * out.length, out, 0, out.length);
    }
}
