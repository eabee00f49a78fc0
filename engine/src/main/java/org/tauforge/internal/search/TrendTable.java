package org.tauforge.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.statistic.regression.Term;

/**
 * Sums of products of a series' residuals on each of many sets of deterministic terms, without forming the residuals.
 *
 * <p>Let the fit minimise u'Gu, where G is the identity, or the quasi-difference twice for GLS. Take the terms that all the sets
 * share out of the series y, and out of the other terms X. If Q = X L is orthonormal under G, the residuals are u = y - Q b with
 * b = L'X'G y, and for any symmetric M
 *
 * <pre>u'M u = y'M y + b'(Q'M Q b - 2 L'X'M y).</pre>
 *
 * L and Q'M Q are the same in every replication, and so are worked out once. A replication takes one pass for each distinct
 * term, and then a few operations for each set, whatever T is.
 */
public final class TrendTable {
    /** A term that keeps less than this share of its squares beside the others is too near them to be trusted. */
    private static final double COLLINEAR = 1e-7;

    /** The series x[t - lag] - root * x[t - lag - 1], in which x is 0 before the sample. */
    public record Filter(int lag, double root) {
        double at(double[] x, int row) {
            return row == lag ? x[0] : x[row - lag] - root * x[row - lag - 1];
        }

        void spread(double weight, int row, double[] x) {
            x[row - lag] += weight;
            if (row > lag) {
                x[row - lag - 1] -= root * weight;
            }
        }
    }

    /** The sum of the products of two filters of a series, from some row on. */
    public record Form(Filter first, Filter second, int fromRow) {
        /** Returns M x. */
        double[] times(double[] x) {
            double[] product = new double[x.length];
            for (int row = fromRow; row < x.length; row++) {
                first.spread(second.at(x, row) / 2, row, product);
                second.spread(first.at(x, row) / 2, row, product);
            }
            return product;
        }
    }

    /**
     * All that determines a table.
     *
     * @param forms G, and then the others that are wanted
     * @param sets the terms of each set beside the shared ones
     */
    public record Design(int length, List<Form> forms, List<Term> shared, List<List<Term>> sets) {
        /** Returns about how many numbers the table holds. */
        public double size() {
            double passes =
                    (double) sets.stream().flatMap(List::stream).distinct().count() * length;
            return forms.size()
                    * (passes
                            + sets.stream()
                                    .mapToDouble(set -> (set.size() + 2.0) * (set.size() + 2))
                                    .sum());
        }
    }

    /** The columns of a set, the rows of L', and Q'M Q for each form. */
    private record Fit(int[] columns, double[][] weights, double[][][] products) {}

    /** A term less the shared ones, and its squares under G before that. */
    private record Column(int number, double[] values, double squares) {}

    private final List<Form> forms;

    /** M x for each column, form by form within it. */
    private final List<double[]> passes = new ArrayList<>();

    private final @Nullable Fit[] fits;
    private int widest;

    public TrendTable(Design design) {
        forms = design.forms();
        List<double[]> shared = new ArrayList<>();
        for (Term term : design.shared()) {
            double[] x = Term.tabulate(term, design.length());
            remove(shared, x);
            shared.add(scale(x, 1 / Math.sqrt(squares(x))));
        }
        Map<Term, Column> columns = new HashMap<>();
        fits = new Fit[design.sets().size()];
        Arrays.setAll(
                fits,
                set -> fit(design.sets().get(set).stream()
                        .map(term -> columns.computeIfAbsent(
                                term, unused -> column(Term.tabulate(term, design.length()), shared)))
                        .toList()));
    }

    /** One thread's workspace. */
    public final class Lanes {
        private final Kernels kernels;
        private final double[][] sums;
        private final double[][] slopes;
        private final double[] bracket;

        public Lanes(Kernels kernels) {
            this.kernels = kernels;
            sums = new double[passes.size() + 1][kernels.width()];
            slopes = new double[widest][kernels.width()];
            bracket = new double[kernels.width()];
        }

        /** Takes a lane array from which the shared terms have been removed. */
        public void load(double[] series) {
            for (int j = 0; j < passes.size(); j += 2) {
                double[] next = passes.get(Math.min(j + 1, passes.size() - 1));
                kernels.project(series, passes.get(j), next, sums[j], sums[j + 1]);
            }
        }

        /** Turns each form of the series into that of its residuals on a set, or says that the set is near to collinear. */
        public boolean subtractFit(int set, double[][] values) {
            Fit fit = fits[set];
            if (fit == null) {
                return false;
            }
            int count = fit.columns().length;
            for (int j = 0; j < count; j++) {
                Arrays.fill(slopes[j], 0);
                addSums(fit, j, 0, 1, slopes[j]);
            }
            for (int form = 0; form < forms.size(); form++) {
                for (int j = 0; j < count; j++) {
                    Arrays.fill(bracket, 0);
                    addSums(fit, j, form, -2, bracket);
                    for (int i = 0; i < count; i++) {
                        add(fit.products()[form][j][i], slopes[i], bracket);
                    }
                    kernels.multiply(bracket, 0, slopes[j], 0, bracket, 0, bracket.length);
                    kernels.add(values[form], 0, bracket, 0, values[form], 0, bracket.length);
                }
            }
            return true;
        }

        /** Adds a multiple of element j of L'X'M y. */
        private void addSums(Fit fit, int j, int form, double multiple, double[] out) {
            for (int i = 0; i <= j; i++) {
                add(multiple * fit.weights()[j][i], sums[fit.columns()[i] * forms.size() + form], out);
            }
        }
    }

    /** Returns the operations of one replication. */
    public double work() {
        return passes.stream().mapToDouble(pass -> pass.length).sum()
                + 2.0 * fits.length * forms.size() * widest * widest;
    }

    private Column column(double[] x, List<double[]> shared) {
        double whole = squares(x);
        remove(shared, x);
        Column column = new Column(passes.size() / forms.size(), x, whole);
        forms.forEach(form -> passes.add(form.times(x)));
        return column;
    }

    /** Gram and Schmidt's method on the columns themselves keeps the digits that their moments would lose. */
    private @Nullable Fit fit(List<Column> columns) {
        int count = columns.size();
        widest = Math.max(widest, count);
        List<double[]> basis = new ArrayList<>();
        double[][] weights = new double[count][count];
        for (int j = 0; j < count; j++) {
            double[] q = columns.get(j).values().clone();
            double[] along = remove(basis, q);
            double left = squares(q);
            if (!(left > COLLINEAR * columns.get(j).squares())) {
                return null;
            }
            weights[j][j] = 1;
            for (int i = 0; i < j; i++) {
                add(-along[i], weights[i], weights[j]);
            }
            scale(weights[j], 1 / Math.sqrt(left));
            basis.add(scale(q, 1 / Math.sqrt(left)));
        }
        double[][][] products = new double[forms.size()][count][count];
        for (int form = 0; form < products.length; form++) {
            for (int j = 0; j < count; j++) {
                double[] image = forms.get(form).times(basis.get(j));
                Arrays.setAll(products[form][j], i -> dot(image, basis.get(i)));
            }
        }
        return new Fit(columns.stream().mapToInt(Column::number).toArray(), weights, products);
    }

    /** Removes from x its part along each of some orthonormal columns, and returns those parts. */
    private double[] remove(List<double[]> basis, double[] x) {
        double[] along = new double[basis.size()];
        for (int i = 0; i < along.length; i++) {
            along[i] = dot(forms.get(0).times(basis.get(i)), x);
            add(-along[i], basis.get(i), x);
        }
        return along;
    }

    private double squares(double[] x) {
        return dot(forms.get(0).times(x), x);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int row = 0; row < a.length; row++) {
            sum += a[row] * b[row];
        }
        return sum;
    }

    private static void add(double multiple, double[] x, double[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] += multiple * x[j];
        }
    }

    private static double[] scale(double[] x, double factor) {
        Arrays.setAll(x, j -> factor * x[j]);
        return x;
    }
}
