package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.GlsDetrended;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/** A series less its fit on some terms, over the rows where it and they all exist. */
final class Detrending {
    /** A term of the whole sample, on rows that were renumbered. */
    private record Offset(Term term, int rows, int sample) implements Term {
        @Override
        public double at(int t, int length) {
            return term.at(t + rows, sample);
        }
    }

    private record Removed(Regression fit) {}

    private final Rows rows;
    private final List<Value> given;
    private final int firstRow;
    private final int length;

    /** The series, then the terms that are not in {@link #fixed}. */
    private final List<Signal> columns;

    private final List<Term> fixed;

    Detrending(Rows rows, Value series, List<Value> terms) {
        this.rows = rows;
        given = Stream.concat(Stream.of(series), terms.stream().distinct()).toList();
        // Beside series of the data, all but the constant and the trend join the regression.
        boolean allFixed = terms.stream().allMatch(term -> termOf(rows, term).isPresent());
        List<Value> regressed = new ArrayList<>(List.of(series));
        List<Term> projected = new ArrayList<>();
        for (Value term : given.subList(1, given.size())) {
            termOf(rows, term)
                    .filter(found -> allFixed || rank(found) < 2)
                    .ifPresentOrElse(projected::add, () -> regressed.add(term));
        }
        List<Signal> aligned = rows.aligned(regressed);
        firstRow = Rows.firstRow(aligned);
        length = Rows.length(aligned.get(0));
        columns = rows.common(aligned);
        // The constant goes first and the trend next, as in the built-in tests, whose work is then shared.
        projected.sort(Comparator.comparingInt(term -> Math.min(rank(term), rows.rearranges() ? 2 : 1)));
        int sample = rows.sample().length();
        fixed = projected.stream()
                .distinct()
                .map(term -> length - firstRow == sample || rank(term) == 0 ? term : new Offset(term, firstRow, sample))
                .toList();
    }

    /** Returns the deterministic term that a value is, or spans. */
    static Optional<Term> termOf(Rows rows, Value value) {
        if (value instanceof Value.Known known) {
            return Optional.of(
                    known.number() == 1 ? Term.CONSTANT : new Value.Fixed(new Node.Constant(known.number()), 1));
        }
        if (value instanceof Value.Fixed term) {
            Node share = Node.apply(
                    Operation.DIVIDE,
                    Node.Index.TIME,
                    new Node.Constant(rows.sample().length()));
            boolean isTrend = term.node().equals(share) || (rows.rearranges() && term.node() == Node.Index.TIME);
            return Optional.of(isTrend ? Term.TREND : term);
        }
        return value instanceof Value.Wave wave ? Optional.of(wave.term()) : Optional.empty();
    }

    /** Returns the residuals of least squares. */
    Signal ordinary() {
        List<Signal> left = columns.stream()
                .map(column -> Detrended.of(column, fixed).residuals())
                .toList();
        SampleTooShortException.requireRoom(length - firstRow, given.size() - 1);
        return restored(
                left.size() == 1
                        ? left.get(0)
                        : Regression.of(left.get(0), left.subList(1, left.size()))
                                .residuals());
    }

    /** Returns the series less its trend by GLS at the root 1 + c/T. */
    Signal local(double c) {
        double root = 1 + c / rows.sample().length();
        if (columns.size() == 1) {
            return restored(GlsDetrended.of(columns.get(0), fixed, root));
        }
        List<Signal> all = rows.common(rows.aligned(given));
        Batch batch = all.get(0).batch();
        Signal roots = batch.fixed(new Value.Known(root), row -> root);
        List<Signal> quasi = all.stream()
                .map(x -> x.minus(x.lag(1).zeroFilled().times(roots)))
                .toList();
        Regression fit = Regression.of(quasi.get(0), quasi.subList(1, quasi.size()));
        List<Values> slopes = IntStream.range(0, all.size() - 1)
                .mapToObj(j -> fit.values(solved -> Double.isNaN(solved.rss()) ? Double.NaN : solved.coefficient(j)))
                .toList();
        return restored(batch.derive(new Removed(fit), 0, out -> {
            System.arraycopy(all.get(0).get(), 0, out, 0, out.length);
            for (int j = 1; j < all.size(); j++) {
                all.get(j).subtractFrom(out, 0, slopes.get(j - 1).get(), 0);
            }
        }));
    }

    private Signal restored(Signal renumbered) {
        return rows.moved(renumbered, -firstRow, length);
    }

    private static int rank(Term term) {
        return term.equals(Term.CONSTANT) ? 0 : term.equals(Term.TREND) ? 1 : 2;
    }
}
