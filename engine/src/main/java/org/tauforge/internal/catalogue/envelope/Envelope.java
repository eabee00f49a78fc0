package org.tauforge.internal.catalogue.envelope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.Likelihood;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.InPrint;
import org.tauforge.internal.syntax.Refusals;

/**
 * The power envelope: the likelihood ratio test of one known process against another, which no test of the same size can beat
 * (Neyman and Pearson 1933).
 *
 * <p>With {@code det} the series is the process plus X b for an unknown b, and the bound is for tests that do not depend on b
 * (Elliott, Rothenberg and Stock 1996). For a linear process the shocks are z(y - X b) = z(y) - F b, where F = z(X) - z(0). The most
 * powerful invariant test then compares the least sums of squares over b (King 1980), and that is the RSS of z on F.
 */
public final class Envelope {
    public static final String NAME = "envelope";

    private static final Option<Deterministic> DET =
            Option.choice("det", "the deterministic terms whose coefficients are unknown", Deterministic.NONE);

    /** Stands in a call until a study gives it two processes. */
    public static final TestDefinition UNSET = declared().statistic((options, batch) -> {
        throw new InvalidInputException("it is a bound on power, and needs the command power and a process");
    });

    /** Too small to reorder two ratios that differ. */
    private static final double TIE_BREAKER = 1e-100;

    private record Hypothesis(EquationProcess process, Dimensions size, Deterministic det) {}

    /** A likelihood, and the columns of F. */
    private record Solved(Likelihood likelihood, List<Term> terms) {}

    /** One of the arrays that a likelihood fills. */
    private record Part(Hypothesis of, int number) {}

    private Envelope() {}

    public static TestDefinition between(EquationProcess underNull, EquationProcess alternative) {
        Model model = alternative.model();
        TestDefinition.Scope scope = model.isPanel()
                ? TestDefinition.Scope.PANEL
                : model.outputs().size() > 1 ? TestDefinition.Scope.SYSTEM : TestDefinition.Scope.SERIES;
        return declared().scope(scope).statistic((options, batch) -> {
            Values set = Refusals.within(
                    "the process has no likelihood that can be derived",
                    () -> deviance(batch, alternative, options.get(DET)));
            Values restricted = Refusals.within(
                    "the null has no likelihood that can be derived",
                    () -> deviance(batch, underNull, options.get(DET)));
            // Where both are equally likely, as when they are the same process, the best test rejects at random.
            Values ratio = batch.values(out -> {
                for (int lane = 0; lane < out.length; lane++) {
                    double gain = restricted.get()[lane] - set.get()[lane];
                    out[lane] = gain == 0 ? TIE_BREAKER * batch.series().get()[lane] : gain;
                }
            });
            return List.of(Output.main("LR", Tail.RIGHT, ratio));
        });
    }

    private static TestDefinition.Builder declared() {
        return TestDefinition.named(NAME, "Power envelope")
                .inPrint(InPrint.as("Envelope"))
                .by("Neyman and Pearson (1933); Elliott, Rothenberg and Stock (1996)")
                .nullHypothesis("the process at its null line")
                .against("the process as it is set")
                .remark("No test has more power. It knows the process, so it cannot be used on data.")
                .checkedAgainst("NumPy on the likelihood ratio; the paper's local power of one half")
                .nullProcess(unused -> "random-walk")
                .options(DET);
    }

    /** Returns minus twice the greatest log likelihood, but for a constant. */
    private static Values deviance(Batch batch, EquationProcess process, Deterministic det) {
        Hypothesis key = new Hypothesis(process, batch.dimensions(), det);
        return batch.share(key, Values.class, () -> {
            Solved solved = batch.precomputed().get(key, Solved.class, () -> solve(key));
            DataProcess.Generator filter = solved.likelihood()
                    .open(batch.kernels(), unit -> batch.series(unit).get());
            double[][] parts = new double[2 * batch.dimensions().units()][batch.length() * batch.width()];
            Runnable refresh = batch.once(() -> filter.fill(parts));
            List<Values> sums = new ArrayList<>();
            for (double[] part : parts) {
                Signal rows = batch.derive(new Part(key, sums.size()), 0, out -> {
                    refresh.run();
                    System.arraycopy(part, 0, out, 0, out.length);
                });
                boolean isShock = sums.size() % 2 == 0;
                sums.add(isShock ? Detrended.of(rows, solved.terms()).rss() : Products.sum(rows));
            }
            return batch.values(out -> {
                Arrays.fill(out, 0);
                sums.forEach(sum -> batch.kernels().add(out, 0, sum.get(), 0, out, 0, out.length));
            });
        });
    }

    private static Solved solve(Hypothesis of) {
        Likelihood likelihood = new Likelihood(of.process(), of.size());
        if (of.det() != Deterministic.NONE && (of.size().units() > 1 || !likelihood.isLinear())) {
            throw new InvalidInputException("unknown deterministic terms need one series that is linear in its shocks;"
                    + " envelope(det=none) takes them as known, and is a bound for every test");
        }
        int length = of.size().length();
        List<Term> terms = new ArrayList<>();
        for (Term term : of.det().terms()) {
            double[] origin = likelihood.shocksOf(new double[length]);
            double[] shocks = likelihood.shocksOf(Term.tabulate(term, length));
            terms.add((t, unused) -> shocks[t - 1] - origin[t - 1]);
        }
        return new Solved(likelihood, terms);
    }
}
