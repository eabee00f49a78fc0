package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.tauforge.testing.PlainFit;

/** One series with the rows {@code first..last}, and the functions of the test language on it, as plain loops. */
record PlainSeries(int first, int last, double[] values) {
    static final int T = 40;

    /** There is no value, or rounding could decide it. */
    static final class UnsafeException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    static void require(boolean safe) {
        if (!safe) {
            throw new UnsafeException();
        }
    }

    static PlainSeries of(int first, int last, IntToDoubleFunction at) {
        int from = Math.max(first, 1);
        int to = Math.min(last, T);
        require(to - from >= 10);
        return new PlainSeries(
                from, to, IntStream.rangeClosed(from, to).mapToDouble(at).toArray());
    }

    double at(int t) {
        require(t >= first && t <= last);
        return values[t - first];
    }

    DoubleStream stream() {
        return DoubleStream.of(values);
    }

    PlainSeries map(DoubleUnaryOperator function) {
        return of(first, last, t -> function.applyAsDouble(at(t)));
    }

    PlainSeries with(PlainSeries other, DoubleBinaryOperator function) {
        return of(
                Math.max(first, other.first),
                Math.min(last, other.last),
                t -> function.applyAsDouble(at(t), other.at(t)));
    }

    PlainSeries lag(int periods) {
        return of(first + periods, last + periods, t -> at(t - periods));
    }

    PlainSeries difference() {
        return with(lag(1), (now, before) -> now - before);
    }

    PlainSeries window(int from, int to) {
        require(to <= last);
        return of(first - from + 1, to - from + 1, t -> at(t + from - 1));
    }

    PlainSeries recursion(double slope) {
        double[] state = {0};
        return of(first, last, t -> {
            state[0] = slope * Math.tanh(state[0]) + at(t);
            return state[0];
        });
    }

    double longRunVariance(int bandwidth) {
        double sum = 0;
        for (int t = first; t <= last; t++) {
            for (int s = first; s <= last; s++) {
                sum += Math.max(0, 1 - Math.abs(t - s) / (bandwidth + 1.0)) * at(t) * at(s);
            }
        }
        return sum / values.length;
    }

    /** Regresses this on some series, a constant and its own lags. */
    PlainFit regress(List<PlainSeries> others, int lags) {
        List<PlainSeries> columns = new ArrayList<>(others);
        columns.add(of(1, T, t -> 1));
        IntStream.rangeClosed(1, lags).forEach(lag -> columns.add(lag(lag)));
        PlainSeries rows = columns.stream().reduce(this, (a, b) -> a.with(b, (x, y) -> x));
        SimpleMatrix all = new SimpleMatrix(rows.values.length, columns.size() + 1);
        for (int j = 0; j <= columns.size(); j++) {
            PlainSeries column = rows.with(j < columns.size() ? columns.get(j) : this, (x, y) -> y);
            double norm = Math.sqrt(column.stream().map(x -> x * x).sum());
            require(norm > 1e-4 && norm < 1e8);
            all.setColumn(j, 0, column.map(x -> x / norm).values);
        }
        require(all.conditionP2() < 300);
        return new PlainFit(
                rows.first,
                rows.last,
                this::at,
                columns.stream().<IntToDoubleFunction>map(column -> column::at).toList());
    }

    PlainSeries residuals(List<PlainSeries> others, int lags) {
        double[] residuals = regress(others, lags).residuals();
        int end = others.stream().mapToInt(PlainSeries::last).reduce(last, Math::min);
        return new PlainSeries(end - residuals.length + 1, end, residuals);
    }
}
