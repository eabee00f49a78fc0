package org.tauforge.io.internal.jobs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.table.Entry;
import org.tauforge.io.internal.jobs.execution.Jobs;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Overrides;
import org.tauforge.io.internal.settings.Parts;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** The study that evaluate writes, and the rules of its first page. Nothing here is run. */
class EvaluationTest {
    private static final String FSK =
            "v = detrend(y, det, fourier(1)); F = ols(diff(v), v[t-1]^2, v[t-1]^3, v[t-1]^4, lags=lags).F(1, 2, 3); right F";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fsk                    | adf fsollis fkruse | Drift          | Asymmetric ESTAR
            kpss                   | fourier-kpss       | White noise    | Random walk in noise
            mine                   | kpss fourier-kpss  | White noise    | Long memory
            hadri                  |                    | common factor  | A common random walk
            ucar-omay              | ips                | common factor  | Half the units
            terasvirta             |                    | Its own null   | LSTAR
            sadf                   |                    | Its own null   | Bubble
            """)
    void eachKindOfTestGetsItsOwnRivalsNullsAndAlternatives(
            String test, @Nullable String rivals, String ofSize, String ofPower) {
        StudyFile study = study(test, Map.of());
        Map<String, Settings> parts = parts(study);
        List<String> tests = parts.get("power").get(Keys.TESTS);

        assertThat(tests.get(0)).startsWith(test);
        assertThat(tests).containsAll(rivals == null ? List.of() : List.of(rivals.split(" ")));
        assertThat(parts.get("size").get(Keys.PROCESS).toString()).contains(ofSize);
        assertThat(parts.get("power").get(Keys.PROCESS).toString()).contains(ofPower);
        assertThat(Jobs.of(study, unused -> {}).plans()).hasSize(parts.size());
    }

    @Test
    void rivalsAreSetLikeTheTestAndTheEnvelopeToo() {
        Map<String, Settings> parts =
                parts(study("fkss(det=trend, k=[2, 3])", Map.of("against", "adf(lags=1, det=c),fadf")));

        assertThat(parts.get("critical-values").get(Keys.TESTS))
                .containsExactly("fkss(det=[constant, trend], k=[2, 3])");
        assertThat(parts.get("size").get(Keys.TESTS))
                .containsExactly(
                        "fkss(det=trend, k=2, lags=aic)",
                        "adf(lags=1, det=constant)",
                        "fadf(det=trend, k=2, lags=aic)");
        assertThat(parts.get("local-power").get(Keys.TESTS)).endsWith("envelope(det=trend)");
    }

    @Test
    void aTestMayMeetAnotherVersionOfItself() {
        StudyFile study = study("adf", Map.of("against", "adf(lags=4)"));

        assertThat(parts(study).get("power").get(Keys.VERSUS)).isEqualTo("adf(lags=0)");
        assertThat(Jobs.of(study, unused -> {}).plans()).isNotEmpty();
    }

    @Test
    void anAlternativeWithNoNullIsNotCalledSizeAdjusted() {
        assertThat(parts(study("kss", Map.of("against", "adf", "process", "tar")))
                        .get("power")
                        .get(Keys.TITLE))
                .isEqualTo("Size-adjusted power");
        assertThat(parts(study("kss", Map.of("against", "adf", "process", "lstar")))
                        .get("power")
                        .get(Keys.TITLE))
                .isEqualTo("Power");
    }

    @ParameterizedTest
    @CsvSource({"kpss, same null", "ips, same null", "kss, its own rival", "fsolis, fsollis"})
    void aRivalThatCannotBeOneIsRefused(String rival, String reason) {
        assertThatThrownBy(() -> study("kss", Map.of("against", rival)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, 0.070, holds",
        "0.05, 0.074, cannot be judged",
        "0.05, 0.080, rejects too often",
        "0.020, 0.05, rejects too seldom",
        "0.020, 0.080, rejects too often",
        "0.05, NaN, cannot be judged"
    })
    void sizeIsJudgedByItsWorstRate(double first, double second, String verdict) {
        assertThat(verdict(Study.of(Measure.SIZE, List.of("kss")), first, second))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.05, 0.005, wins (+0.05)",
        "0.02, 0.04, loses (-0.04)",
        "0.009, -0.009, tie",
        "-0.02, 0.03, 'mixed (+0.02, -0.03)'"
    })
    void powerIsJudgedByItsClearDifferences(double first, double second, String verdict) {
        assertThat(verdict(Study.of(Measure.POWER, List.of("kss", "adf")).withVersus("kss"), first, second))
                .isEqualTo(verdict);
    }

    /** Gives every figure at T = 50 the first value and at T = 100 the second, with a standard error of 0.002. */
    private static String verdict(Study study, double first, double second) {
        List<Cell> cells = Grid.cells(study.withVariable("T", List.of("50", "100")), Catalogue.standard());
        FirstPage page = new FirstPage("kss", Catalogue.standard());
        page.add(
                study,
                cells,
                cells.stream()
                        .map(cell -> new Figure(
                                cell.keys(), cell.dimensions().length() == 50 ? first : second, 0.002, 1000, 0))
                        .toList(),
                "process");
        List<Entry> row = page.tables().get(0).rows().get(0).entries();
        return row.get(row.size() - 1).text().replace('−', '-');
    }

    private static StudyFile study(String test, Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(settings);
        all.putAll(Map.of("measure", "evaluate", "tests", List.of(test)));
        StudyFile file = Overrides.define(StudyFile.ofSpecification(all), "fsk", FSK, "");
        return Evaluation.studyOf(
                Overrides.define(
                        file, "mine", "null-process = white-noise; s = sum(cumsum(y - mean(y))^2); right s", ""),
                unused -> {});
    }

    private static Map<String, Settings> parts(StudyFile study) {
        return Parts.of(study).stream()
                .collect(Collectors.toMap(Parts.Part::name, part -> part.study().settings()));
    }
}
