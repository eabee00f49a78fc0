package org.tauforge.internal.inference;

import java.util.List;
import org.tauforge.api.Series;
import org.tauforge.internal.statistic.Options;

/**
 * The reading of one series' tests.
 *
 * <p>The series is nonlinear if harvey-leybourne-xiao rejects, since that test holds with or without a unit root. The test
 * of Teräsvirta assumes stationarity, so its rejection counts only if adf rejects too; its steps name the family. The unit
 * root is then judged by the tests built for that family, with their p-values multiplied by their number (Bonferroni).
 */
public record Diagnosis(List<TestResult> results, double level) {
    public static final String FOURIER_F = "F_fourier";
    public static final String ROBUST = "harvey-leybourne-xiao";
    public static final String TAYLOR = "terasvirta";

    /** What the tests that apply say of the unit root. */
    public enum Conclusion {
        STATIONARY("stationary"),
        STATIONARY_AROUND_BREAKS("stationary around smooth breaks"),
        UNIT_ROOT_NOT_REJECTED("unit root not rejected");

        private final String words;

        Conclusion(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public Series series() {
        return results.get(0).sample().first();
    }

    /** Returns the deterministic terms that the tests took. */
    public String det() {
        return result("adf").test().options().values().getOrDefault(Options.DET.name(), "");
    }

    public TestResult result(String test) {
        return results.stream()
                .filter(result -> result.test().definition().name().equals(test))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the p-value of a test's main statistic: the robust one, if a caution gave it one. */
    public double pValue(String test) {
        return result(test).main().robust().probability();
    }

    public boolean rejects(String test) {
        return pValue(test) <= level;
    }

    public Dynamics dynamics() {
        boolean nonlinear = rejects(ROBUST) || (applies(TAYLOR) && rejects(TAYLOR));
        return nonlinear ? family(TAYLOR) : Dynamics.LINEAR;
    }

    /** Returns the family that a Taylor test's steps point to. */
    public Dynamics family(String test) {
        return result(test).estimates().getOrDefault("estar", 0.0) == 1 ? Dynamics.ESTAR : Dynamics.LSTAR;
    }

    /** Says whether a test's assumptions fit the series. */
    public boolean applies(String test) {
        if (Stage.of(test) == Stage.LINEARITY) {
            return test.equals(ROBUST) || rejects("adf");
        }
        return test.equals("kpss") ? dynamics() == Dynamics.LINEAR : isDecisive(test);
    }

    /** Says whether a test is one of those that judge the unit root. */
    public boolean isDecisive(String test) {
        return dynamics().tests().contains(test);
    }

    /** Returns a decisive test's p-value, allowing for the others, or NaN. */
    public double adjusted(String test) {
        return isDecisive(test) ? Math.min(1, dynamics().tests().size() * pValue(test)) : Double.NaN;
    }

    /** Returns the decisive tests that reject after the adjustment. */
    public List<String> rejecting() {
        return dynamics().tests().stream()
                .filter(test -> adjusted(test) <= level)
                .toList();
    }

    public Conclusion conclusion() {
        if (rejecting().isEmpty()) {
            return Conclusion.UNIT_ROOT_NOT_REJECTED;
        }
        boolean needsBreaks = Stage.FOURIER.tests().containsAll(rejecting()) || fourierPValue() <= level;
        return needsBreaks ? Conclusion.STATIONARY_AROUND_BREAKS : Conclusion.STATIONARY;
    }

    /** Returns the p-value of the sine and cosine, under the null of a unit root. */
    public double fourierPValue() {
        return result("fadf").outcomes().stream()
                .filter(outcome -> outcome.name().equals(FOURIER_F))
                .mapToDouble(outcome -> outcome.robust().probability())
                .findFirst()
                .orElseThrow();
    }
}
