package org.tauforge.io.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tauforge.api.Series;
import org.tauforge.internal.syntax.EngineSetting;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.Request;
import org.tauforge.io.api.SettingDescription;

/** The table of settings, and how messages name its rows. */
class KeysTest {
    private static final double[] SERIES =
            IntStream.range(0, 40).mapToDouble(t -> t * t % 17).toArray();

    @ParameterizedTest
    @EnumSource
    void noCommandHasAKeyOrAFlagTwice(Command command) {
        List<SettingDescription> settings = Keys.describe(command);
        assertThat(settings).isNotEmpty().extracting(SettingDescription::key).doesNotHaveDuplicates();
        assertThat(settings).flatExtracting(SettingDescription::flags).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void whatTheEngineNamesIsASetting(EngineSetting setting) {
        assertThat(Keys.named(Names.of(setting))).get().hasToString(setting.toString());
    }

    @Test
    void aUsersOwnTextIsNeverReworded(@TempDir Path folder) {
        Request request = Request.test().data(folder.resolve("a --seed b.csv")).naming(key -> "<" + key + ">");
        assertThatThrownBy(request::run).hasMessageContaining("a --seed b.csv");
    }

    @Test
    void eachCallHasItsOwnWording() {
        Request crowded = Request.fit().data(List.of(Series.of("a", SERIES), Series.of("b", SERIES)));
        assertThatThrownBy(crowded.naming(key -> "<" + key + ">")::run)
                .hasMessageContaining("choose one with <column>");
        assertThat(Keys.COLUMN).hasToString("the setting 'column'");
    }

    @Test
    void anOptionOfATestGivenAsASettingShowsTheCall(@TempDir Path folder) throws IOException {
        assertThatThrownBy(Request.test("adf").data(SERIES).set("lags", 2)::run)
                .hasMessage(
                        "the setting 'lags': this is an option of a test, so it goes in the call: write 'adf(lags=2)'");
        assertThatThrownBy(Request.size("kss", "fsollis(det=trend)").set("k", List.of(1, 2))::run)
                .hasMessageEndingWith("write 'fsollis(det=trend, k=[1, 2])'");
        assertThatThrownBy(Request.size("own").set("shift", 3).define("own", "s = mean(y) + shift\nleft s")::run)
                .hasMessageEndingWith("write 'own(shift=3)'");
        Path study = Files.writeString(folder.resolve("s.toml"), "measure = 'size'\ntests = 'kss'\nmax-lags = 4");
        assertThatThrownBy(Request.study(study)::run).hasMessageContainingAll("line 3: ", "write 'kss(max-lags=4)'");
    }

    @Test
    void anOptionOutsideItsCallOrOfAnotherTestShowsTheCall() {
        assertThatThrownBy(Request.test("kss", "hegy", "det=cs").data(SERIES)::run)
                .hasMessageStartingWith("'det=cs': ")
                .hasMessageEndingWith("write 'hegy(det=cs)'");
        assertThatThrownBy(Request.size("adf(det=cs)")::run)
                .hasMessageContainingAll("adf: unknown det 'cs'; choose from none, constant, trend", "'adf(season=4)'");
        assertThatThrownBy(Request.size("adf(det=cst)")::run).hasMessageEndingWith("'adf(det=trend, season=4)'");
        assertThatThrownBy(Request.size("kss(det=cs)")::run).hasMessageEndingWith("'hegy(det=cs)'");
    }
}
