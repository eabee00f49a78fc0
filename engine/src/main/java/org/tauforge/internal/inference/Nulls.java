package org.tauforge.internal.inference;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.syntax.EngineSetting;

/** The processes that stand for the nulls of tests on data. A plan draws once for equal ones, so each is made once. */
final class Nulls {
    private record Resampled(Resampler resampler, Sample sample) {}

    private final Map<ConfiguredTest, DataProcess> simulated = new HashMap<>();
    private final Map<Resampled, Optional<DataProcess>> resampled = new HashMap<>();

    /** Returns the null of a statistic's usual p-value, or refuses data that its bootstrap cannot be fitted to. */
    DataProcess usual(TestResult result, Outcome outcome) {
        if (result.scheme().isEmpty()) {
            return simulated.computeIfAbsent(result.test(), ConfiguredTest::nullProcess);
        }
        Scheme scheme = result.scheme().get();
        return bootstrap(result, outcome, scheme)
                .orElseThrow(() -> new InvalidInputException(result.sample().shortName() + ": the " + scheme
                        + " bootstrap of " + result.test() + " cannot fit its null model to these data; try "
                        + EngineSetting.BOOTSTRAP + " none"));
    }

    /** Returns the null of its robust p-value, if one is wanted and can be had. A check never makes a test fail. */
    Optional<DataProcess> robust(TestResult result, Outcome outcome) {
        try {
            return result.caution().remedy().flatMap(scheme -> bootstrap(result, outcome, scheme));
        } catch (InvalidInputException tooShortForIt) {
            return Optional.empty();
        }
    }

    private Optional<DataProcess> bootstrap(TestResult result, Outcome outcome, Scheme scheme) {
        Sample sample = result.sample();
        Resampler resampler =
                result.test().resampler(scheme, sample.dimensions()).forStatistic(outcome.name());
        return resampled.computeIfAbsent(
                new Resampled(resampler, sample),
                unused -> resampler.open(sample.dimensions()).fit(sample.values())
                        ? Optional.of(Bootstrap.ofData(resampler, sample.values()))
                        : Optional.empty());
    }
}
