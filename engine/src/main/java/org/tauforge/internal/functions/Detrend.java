package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.GlsDetrended;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/** A series less its fit on some terms, over the rows where it and they all exist. */
public final class Detrend extends Builtin {
    /** A term over t = 1..last, on rows that were renumbered from a later one. */
    private record Offset(Term term, int rows, int last) implements Term {
        @Override
        public double at(int t, int length) {
            return term.at(t + rows, last);
        }
    }

    private record Removed(Regression fit) {}

    Detrend() {
        super(
                Signature.of("detrend(x, terms...)", Type.SERIES, Type.SERIES, Type.TERMS),
                "the least-squares residuals. `detrend(x, det, c=-7)` removes the trend by GLS at the root 1 + c/n, for the n rows of x, as `df-gls` does",
                Option.number("c", "the local root", null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    @Override
    public Value wire(CallSite call) {
        return new Value.Series(residuals(call));
    }

    public static Signal residuals(CallSite call) {
        Design design = new Design(call.rows(), call.values().get(0), call.fewTerms(1));
        Value c = call.keywords().get("c");
        if (c != null && !Double.isFinite(call.known(c))) {
            throw call.refusal("c must be a finite number");
        }
        try {
            return c == null ? design.ordinary() : design.local(call.known(c));
        } catch (SampleTooShortException e) {
            throw e;
        } catch (UndefinedException e) {
            throw new UndefinedException(call.site().position().describe(String.valueOf(e.getMessage())));
        }
    }

    /** Returns the deterministic term that a value is, or spans. */
    public static Optional<Term> termOf(Rows rows, Value value) {
        if (value instanceof Value.Known known) {
            return Optional.of(
                    known.number() == 1
                            ? Term.CONSTANT
                            : new Value.Formula(new Node.Constant(known.number()), 1, null));
        }
        if (value instanceof Value.Formula term) {
            Node share = Node.apply(
                    Operation.DIVIDE,
                    Node.Index.TIME,
                    new Node.Constant(rows.sample().length()));
            return Optional.of(
                    term.node().equals(share) || (rows.rearranges() && term.node() == Node.Index.TIME)
                            ? Term.TREND
                            : term);
        }
        return value instanceof Value.Wave wave ? Optional.of(wave.term()) : Optional.empty();
    }

    private static int rank(Term term) {
        return term.equals(Term.CONSTANT) ? 0 : term.equals(Term.TREND) ? 1 : 2;
    }

    private static final class Design {
        private final Rows rows;
        private final List<Value> given;
        private final int firstRow;
        private final int length;

        /** The series, then the terms that are not in {@link #fixed}. */
        private final List<Signal> columns;

        private final List<Term> fixed;

        Design(Rows rows, Value series, List<Value> terms) {
            this.rows = rows;
            given = Stream.concat(Stream.of(series), terms.stream().distinct()).toList();
            // Beside series of the data, all but the constant and the trend join the regression.
            boolean allFixed =
                    terms.stream().allMatch(term -> termOf(rows, term).isPresent());
            List<Value> regressed = new ArrayList<>(List.of(series));
            List<Term> projected = new ArrayList<>();
            for (Value term : given.subList(1, given.size())) {
                if (allFixed && term instanceof Value.Formula formula) {
                    formula.requireFixed();
                }
                termOf(rows, term)
                        .filter(found -> allFixed || rank(found) < 2)
                        .ifPresentOrElse(projected::add, () -> regressed.add(term));
            }
            List<Signal> aligned = rows.aligned(regressed);
            firstRow = Rows.firstRow(aligned);
            length = Rows.length(aligned.get(0));
            columns = rows.common(aligned);
            // The constant goes first and the trend next, as in the built-in tests, whose work is then shared.
            projected.sort(Comparator.comparingInt(Detrend::rank));
            fixed = projected.stream()
                    .distinct()
                    .map(term -> firstRow == 0 || rank(term) == 0 ? term : new Offset(term, firstRow, length))
                    .toList();
        }

        /** Returns the residuals of least squares. */
        Signal ordinary() {
            List<Signal> left = columns.stream()
                    .map(column -> Detrended.of(column, fixed).residuals())
                    .toList();
            SampleTooShortException.requireRoom(length - firstRow, given.size() - 1);
            return restored(left.size() == 1 ? left.get(0) : fit(left).residuals());
        }

        /** Returns the series less its trend by GLS at the root 1 + c/n. */
        Signal local(double c) {
            double root = 1 + c / (length - firstRow);
            if (columns.size() == 1) {
                return restored(GlsDetrended.of(columns.get(0), fixed, root));
            }
            List<Signal> all = rows.common(rows.aligned(given));
            Batch batch = all.get(0).batch();
            Signal roots = batch.fixed(new Value.Known(root), row -> root);
            Regression fit = fit(all.stream()
                    .map(x -> x.minus(x.lag(1).zeroFilled().times(roots)))
                    .toList());
            List<Values> slopes = IntStream.range(0, all.size() - 1)
                    .mapToObj(j -> fit.values(Ols.reader("coef", List.of(j), 0)))
                    .toList();
            return restored(batch.derive(new Removed(fit), 0, out -> {
                System.arraycopy(all.get(0).get(), 0, out, 0, out.length);
                for (int j = 1; j < all.size(); j++) {
                    all.get(j).subtractFrom(out, 0, slopes.get(j - 1).get(), 0);
                }
            }));
        }

        private static Regression fit(List<Signal> columns) {
            return Regression.careful(columns.get(0), columns.subList(1, columns.size()), LagRule.NONE);
        }

        private Signal restored(Signal renumbered) {
            return rows.moved(renumbered, -firstRow, length);
        }
    }
}
