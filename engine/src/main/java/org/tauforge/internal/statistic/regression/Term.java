package org.tauforge.internal.statistic.regression;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.SampleTooShortException;

/** A deterministic regressor. Implementations are records, since equal lists of terms share their work. */
@FunctionalInterface
public interface Term {
    Term CONSTANT = new Polynomial(0);
    Term TREND = new Polynomial(1);

    /** Returns the value at t = 1..T. */
    double at(int t, int length);

    /** Returns a term's values at all of those. */
    static double[] tabulate(Term term, int length) {
        return IntStream.rangeClosed(1, length)
                .mapToDouble(t -> term.at(t, length))
                .toArray();
    }

    /** Returns sin(2 pi k t / T) and cos(2 pi k t / T). */
    static List<Term> fourier(double k) {
        return List.of(new Sine(k), new Cosine(k));
    }

    static List<Term> concat(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** A term that a table of coefficients can name. */
    interface Named extends Term {
        String name();
    }

    /** (t / T) to a power. */
    record Polynomial(int degree) implements Named {
        @Override
        public double at(int t, int length) {
            return StrictMath.pow((double) t / length, degree);
        }

        @Override
        public String name() {
            return degree == 0 ? "constant" : degree == 1 ? "trend" : "trend^" + degree;
        }
    }

    /** The sine of frequency k. */
    record Sine(double k) implements Named {
        @Override
        public double at(int t, int length) {
            if (2 * k >= length) {
                throw new SampleTooShortException("the frequency k = " + Numbers.text(k) + " must be below T/2");
            }
            return StrictMath.sin(2 * Math.PI * k * t / length);
        }

        @Override
        public String name() {
            return "sin(k=" + Numbers.text(k) + ")";
        }
    }

    /** The cosine of frequency k. */
    record Cosine(double k) implements Named {
        @Override
        public double at(int t, int length) {
            return StrictMath.cos(2 * Math.PI * k * t / length);
        }

        @Override
        public String name() {
            return "cos(k=" + Numbers.text(k) + ")";
        }
    }
}
