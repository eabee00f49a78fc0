package org.tauforge.io;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.api.Tail;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Options;

/** One statistic of one test on data, with what the test estimated on the way. */
public final class Finding {
    private final TestResult result;
    private final Outcome outcome;

    Finding(TestResult result, Outcome outcome) {
        this.result = result;
        this.outcome = outcome;
    }

    /** Returns the series that was tested, or the units of a panel or a system. */
    public List<Series> series() {
        return result.sample().units();
    }

    /** Returns the test's name, such as {@code adf}. */
    public String test() {
        return result.test().definition().name();
    }

    /** Returns the statistic's name, such as {@code tau}. */
    public String statistic() {
        return outcome.name();
    }

    /** Says whether this is the statistic that stands for its test. */
    public boolean isMain() {
        return outcome.equals(result.main());
    }

    /** Returns the side on which the statistic rejects. */
    public Tail tail() {
        return outcome.tail();
    }

    /** Returns the statistic. */
    public double value() {
        return outcome.value();
    }

    /** Returns the p-value, or NaN if nothing was simulated. It is asymptotic for a statistic with a null of its own. */
    public double pValue() {
        return outcome.probability();
    }

    /** Returns the Monte Carlo standard error of the p-value, or NaN if that was not simulated. */
    public double pValueSe() {
        return outcome.pValue().map(Figure::se).orElse(Double.NaN);
    }

    /**
     * Returns what the checks found that can distort the p-value, such as "a change in variance"; or the empty string.
     *
     * @since 1.2.0
     */
    public String caution() {
        return result.caution().words();
    }

    /**
     * Returns the p-value of the bootstrap that a caution called for, with its standard error; or nothing.
     *
     * @since 1.2.0
     */
    public Optional<Figure> robustPValue() {
        return outcome.robustPValue();
    }

    /** Returns the simulated critical values by level: 0.01, 0.05, 0.1 and any others that were asked for. */
    public Map<Double, Figure> criticalValues() {
        return Collections.unmodifiableMap(outcome.criticalValues());
    }

    /** Returns the lagged differences, given or chosen; nothing for a test with none, or a panel whose units differ. */
    public OptionalInt lags() {
        Double lags = result.estimates().get(Options.LAGS.name());
        boolean alike = result.unitEstimates().getOrDefault(Options.LAGS.name(), Map.of()).values().stream()
                        .distinct()
                        .count()
                <= 1;
        return lags != null && alike && Double.isFinite(lags) ? OptionalInt.of(lags.intValue()) : OptionalInt.empty();
    }

    /** Returns each break as the last observation of the old regime, from 1. {@link Series#label} gives its date. */
    public List<Integer> breaks() {
        return result.estimates().entrySet().stream()
                .filter(estimate -> result.dates().contains(estimate.getKey()) && Double.isFinite(estimate.getValue()))
                .map(estimate -> estimate.getValue().intValue())
                .toList();
    }

    /** Returns all that the test estimated or chose, such as n, lags, k, break and threshold. */
    public Map<String, Double> estimates() {
        return Collections.unmodifiableMap(result.estimates());
    }

    /** Returns a line such as "adf(lags=aic) on y: tau = -2.31, p = 0.17". */
    @Override
    public String toString() {
        return result.test() + " on " + result.sample().shortName() + ": " + statistic() + " = " + Numbers.text(value())
                + (Double.isNaN(pValue()) ? "" : ", p = " + Numbers.text(pValue()));
    }
}
