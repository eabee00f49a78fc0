package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.EngineSetting;

/**
 * A smooth transition model of one series, with every figure that is reported of it. If the fit did not converge, nothing
 * is checked or forecast.
 *
 * @param holdout how many last observations are forecast
 * @param failure why there are no estimates, and what to try
 * @param warnings the reasons to doubt a fit that converged, and the checks that could not be made
 * @param remaining the tests for a further transition, in each lag and then in time
 * @param residuals the checks of each stage that converged
 */
public record StarAnalysis(
        Modelling modelling,
        int holdout,
        Optional<String> failure,
        List<String> warnings,
        List<Regime> regimes,
        List<Misspecification.Nonlinearity> remaining,
        List<ResidualChecks> residuals,
        Optional<Autocorrelations> autocorrelations,
        Forecasts forecasts) {
    /** Fewer forecasts than this say nothing of accuracy. */
    private static final int LEAST_HOLDOUT = 5;

    private static final int LEAST_LENGTH = 20;
    private static final int HOLDOUT_SHARE = 5;
    private static final String HELD_SPEED =
            " has no finite estimate and is held at its limit: the transition is a step,"
                    + " as in a threshold model, and the standard error of its location is unreliable";
    private static final String HELD_LOCATION =
            " is held half way between two observations, since any value between them fits alike";

    /** The correlograms of the series and of the residuals, and how far from zero 95% of those of white noise lie. */
    public record Autocorrelations(Correlogram series, Correlogram residuals, double band) {
        static Autocorrelations of(double[] y, StarFit fit) {
            int lags = Math.min(ResidualChecks.MOST_LAGS, fit.rows() / 4);
            return new Autocorrelations(
                    Correlogram.of(y, lags), Correlogram.of(fit.residuals(), lags), 1.96 / Math.sqrt(fit.rows()));
        }
    }

    /** Returns how many last observations to forecast, a fifth unless given, or refuses a series that is too short. */
    public static int holdout(int length, OptionalInt given) {
        if (length < LEAST_LENGTH) {
            throw new InvalidInputException("T = " + length
                    + " is too short; the least T that would do for the smallest model is " + LEAST_LENGTH);
        }
        int holdout = given.orElse(Math.max(LEAST_HOLDOUT, length / HOLDOUT_SHARE));
        if (holdout != 0 && (holdout < LEAST_HOLDOUT || holdout > length / 2)) {
            throw new InvalidInputException(EngineSetting.HOLDOUT + " must be 0, or from " + LEAST_HOLDOUT
                    + " to half the series, " + length / 2 + ", not " + holdout);
        }
        return holdout;
    }

    /** Fits the model, and checks it. A check that cannot be made becomes a warning. */
    public static StarAnalysis of(ModelRequest request, double[] y, int holdout, int maxIterations) {
        Modelling modelling = Modelling.of(request, y, maxIterations);
        StarFit fit = modelling.result();
        if (!fit.converged()) {
            return new StarAnalysis(
                    modelling,
                    holdout,
                    Optional.of(advice(modelling, maxIterations)),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    Optional.empty(),
                    Forecasts.NONE);
        }
        SideChecks side = new SideChecks();
        List<Regime> regimes = side.attempt("the regimes", () -> Regime.of(fit)).orElse(List.of());
        List<Misspecification.Nonlinearity> remaining = side.attempt(
                        "the tests of remaining nonlinearity", () -> remaining(modelling))
                .orElse(List.of());
        List<ResidualChecks> residuals = modelling.converged().stream()
                .map(stage -> ResidualChecks.of(stage, side))
                .toList();
        Optional<Autocorrelations> autocorrelations =
                side.attempt("the autocorrelations", () -> Autocorrelations.of(y, fit));
        Forecasts forecasts = side.attempt(
                        "the forecasts", () -> Forecasts.of(modelling.converged(), y, holdout, maxIterations))
                .orElse(Forecasts.NONE);
        List<String> warnings = doubts(modelling);
        regimes.forEach(regime -> regime.warning().ifPresent(warnings::add));
        warnings.addAll(request.idleOptions());
        warnings.addAll(side.failures());
        return new StarAnalysis(
                modelling,
                holdout,
                Optional.empty(),
                List.copyOf(warnings),
                regimes,
                remaining,
                residuals,
                autocorrelations,
                forecasts);
    }

    /** Returns the fit that was asked for. */
    public StarFit fit() {
        return modelling.result();
    }

    private static List<Misspecification.Nonlinearity> remaining(Modelling modelling) {
        StarFit fit = modelling.result();
        List<Misspecification.Nonlinearity> tests = new ArrayList<>(
                Misspecification.byDelay(fit, modelling.linearity().size()));
        tests.add(Misspecification.nonlinearity(fit, Misspecification.TREND));
        return List.copyOf(tests);
    }

    private static String advice(Modelling modelling, int maxIterations) {
        StarFit fit = modelling.result();
        return fit.model().call() + " did not converge: " + fit.failure().orElseThrow() + ".\n"
                + linearityDoubt(modelling)
                        .map(doubt -> "Also, " + doubt + ".\n")
                        .orElse("")
                + "Try another family or delay, a given c, or fewer parameters (p, det=none, " + EngineSetting.ZERO
                + ")"
                + (fit.iterations() >= maxIterations ? ", or raise " + EngineSetting.MAX_ITERATIONS + "." : ".");
    }

    private static List<String> doubts(Modelling modelling) {
        StarFit fit = modelling.result();
        List<String> doubts = new ArrayList<>(linearityDoubt(modelling).stream().toList());
        for (StarFit.Parameter parameter : fit.parameters()) {
            if (parameter.status() == StarFit.Status.AT_LIMIT) {
                doubts.add(parameter.name() + (fit.model().isSpeed(parameter.name()) ? HELD_SPEED : HELD_LOCATION));
            }
        }
        if (fit.isLocal()) {
            doubts.add(
                    "this minimum is local: a start that did not converge reached a slightly smaller sum of squares");
        }
        for (StarFit stage : modelling.stages()) {
            if (!stage.converged()) {
                doubts.add(stage.model().label() + " did not converge, so it is left out of the comparisons");
            }
        }
        return doubts;
    }

    private static Optional<String> linearityDoubt(Modelling modelling) {
        double pValue = Modelling.jointPValue(modelling.linearity());
        return pValue >= Modelling.LEVEL
                ? Optional.of("linearity is not rejected (p = " + Numbers.fixed(pValue, 3) + " over "
                        + modelling.linearity().size() + " delays), so a transition may fit nothing but noise")
                : Optional.empty();
    }
}
