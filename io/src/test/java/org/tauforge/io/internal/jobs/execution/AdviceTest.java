package org.tauforge.io.internal.jobs.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.syntax.Wording;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

class AdviceTest {
    @Test
    void aDayOfSearchingNamesWhatWouldCutIt() {
        StudyFile study = StudyFile.empty().with(Settings.of(Map.of("measure", "test", "data", "long.csv")));
        ConfiguredTest search = Catalogue.standard().get("lumsdaine-papell").configureForData(Map.of());
        assertThat(Wording.using(key -> "--" + key, () -> Advice.forLongRun(86_400, study, Set.of(search))))
                .contains("24.0 h", "--replications (100 would take 14 min)", "trim=", "lags=", "--shard", "--out");
    }

    @Test
    void theFastGeneratorIsNamedOnlyWhereItWouldSaveMuchOfALongRun() {
        assertThat(Wording.using(key -> "--" + key, () -> Advice.forGenerator(840, 3600)))
                .hasValueSatisfying(advice -> assertThat(advice).contains("--generator fast", "14 min"));
        assertThat(Advice.forGenerator(60, 3600)).isEmpty();
        assertThat(Advice.forGenerator(5, 10)).isEmpty();
    }
}
