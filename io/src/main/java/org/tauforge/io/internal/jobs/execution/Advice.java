package org.tauforge.io.internal.jobs.execution;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.run.GeneratorSaving;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** What would shorten a long run. */
final class Advice {
    private static final double BEARABLE_SECONDS = 1800;
    private static final long FEWEST_WORTH_RUNNING = 100;
    private static final double WORTH_SAVING_SECONDS = 30;
    private static final double WORTH_SAVING_SHARE = 0.05;

    private Advice() {}

    static String forLongCalibration(String what, double seconds) {
        return what + " will take about " + Numbers.duration(seconds)
                + ". What would cut it: fewer panels in the test's calibration=; a fixed lags=; a shorter sample.";
    }

    /** Says what the fast generator would save of a long run, if that is worth a thought. */
    static Optional<String> forGenerator(double saved, double seconds) {
        if (seconds < WORTH_SAVING_SECONDS || saved < WORTH_SAVING_SHARE * seconds) {
            return Optional.empty();
        }
        return Optional.of("A new run with " + Keys.GENERATOR + " fast would save about "
                + Numbers.duration(Math.min(saved, GeneratorSaving.SHARE_SAVED * seconds))
                + " of that, and give other digits.");
    }

    static String forLongRun(double seconds, StudyFile study, Set<Statistic> statistics) {
        Settings settings = study.settings();
        long replications = study.replications();
        Set<String> cuts = new LinkedHashSet<>();
        if (settings.has(Keys.TARGET_SE)) {
            cuts.add("a larger " + Keys.TARGET_SE + " (twice as large takes a quarter of the time)");
        } else if (replications > FEWEST_WORTH_RUNNING) {
            long fewer = FEWEST_WORTH_RUNNING;
            while (seconds * 10 * fewer / replications <= BEARABLE_SECONDS) {
                fewer *= 10;
            }
            cuts.add("fewer " + Keys.REPLICATIONS + " (" + Numbers.grouped(fewer) + " would take "
                    + Numbers.duration(seconds * fewer / replications) + ")");
        }
        cuts.add(settings.has(Keys.DATA) ? "a shorter sample" : "a smaller T");
        for (Statistic statistic : statistics) {
            if (statistic instanceof ConfiguredTest test) {
                Options options = test.options();
                if (options.values().containsKey(Options.TRIM.name())) {
                    cuts.add("a narrower search (a larger trim=)");
                }
                if (options.values().containsKey(Options.LAGS.name()) && options.choosesLags()) {
                    cuts.add("a fixed lags= or a smaller max-lags=");
                }
            }
        }
        cuts.add("more machines, with " + Keys.SHARD);
        return "this will take about " + Numbers.duration(seconds) + ". What would cut it: " + String.join("; ", cuts)
                + (settings.has(Keys.OUT) ? "." : ". With " + Keys.OUT + " DIR it could be stopped and resumed.");
    }
}
