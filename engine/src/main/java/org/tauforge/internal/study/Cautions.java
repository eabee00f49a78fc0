package org.tauforge.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.IdleOptions;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.syntax.EngineSetting;
import org.tauforge.internal.syntax.Names;

/** What a reader of a study's figures must be warned of. */
public final class Cautions {
    private Cautions() {}

    public static List<String> of(Study study, List<Cell> cells) {
        List<ConfiguredTest> tests =
                cells.stream().flatMap(cell -> cell.test().stream()).distinct().toList();
        return Stream.of(
                        IdleOptions.of(tests).stream(),
                        warpSpeed(study, cells).stream(),
                        Stream.concat(
                                        study.processes().stream().map(LabelledProcess::text),
                                        study.nullProcess().stream())
                                .flatMap(process -> ProcessTemplate.cautions(process).stream()))
                .flatMap(cautions -> cautions)
                .distinct()
                .toList();
    }

    private static Optional<String> warpSpeed(Study study, List<Cell> cells) {
        boolean doubtful = cells.stream()
                .anyMatch(cell -> cell.target() instanceof Target.RateAgainst rate
                        && rate.reference().statistic() instanceof Bootstrap.OneResample warp
                        && !warp.resampler().suitsWarpSpeed());
        return study.byRule().stream()
                .map(Study::rule)
                .filter(rule -> doubtful
                        && rule.resamples() == 0
                        && List.of(DecisionRule.Kind.USUAL, DecisionRule.Kind.BOOTSTRAP)
                                .contains(rule.kind()))
                .findFirst()
                .map(rule -> "this bootstrap's critical value varies between samples, so the warp-speed method"
                        + " only approximates its " + Names.of(study.measure())
                        + ", and can give as little as half of it. For the"
                        + " bootstrap as it runs on data, use " + EngineSetting.CRITICAL_VALUES + " '"
                        + rule.inFull(study.levels()) + "'");
    }
}
