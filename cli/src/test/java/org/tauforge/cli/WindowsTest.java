package org.tauforge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be checked of Windows anywhere. packaging/check-windows runs the rest under Wine. */
class WindowsTest {
    @Test
    void singleQuotesAroundAnArgumentAreRemoved() {
        assertThat(SingleQuotes.remove("'kss(det=trend)'", "--process='estar'", "'", "Cote d'Ivoire", "'a' and 'b'"))
                .containsExactly("kss(det=trend)", "--process=estar", "'", "Cote d'Ivoire", "'a' and 'b'");
    }

    @Test
    void aQuotationThatWasSplitIsRefusedWithWhatToWrite() {
        assertThatThrownBy(() -> SingleQuotes.remove("size", "'kruse(det=trend,", "lags=aic)'", "'adf'"))
                .hasMessageEndingWith("write \"kruse(det=trend, lags=aic)\"");
    }

    @ParameterizedTest
    @CsvSource({"IBM437, Kiliç Güris 1-2 ?", "IBM857, Kılıç Güriş 1-2 ?", "UTF-8, Kılıç Güriş 1–2 ≠"})
    void aConsoleShowsTheNearestLetterThatItHas(Charset codePage, String shown) throws IOException {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        try (OutputStream out = WindowsConsole.over(console, codePage)) {
            for (byte each : "Kılıç Güriş 1–2 ≠".getBytes(StandardCharsets.UTF_8)) {
                out.write(each);
            }
        }
        assertThat(console.toString(codePage)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding=cp850, IBM850",
        "stdout.encoding=cp850, IBM850",
        "stdout.encoding=Cp1252,",
        "sun.stderr.encoding=cp850,"
    })
    void onlyAConsoleHasACodePage(String property, Charset codePage) throws IOException {
        Properties java = new Properties();
        java.load(new StringReader("native.encoding=Cp1252\n" + property));
        assertThat(WindowsConsole.codePage("stdout", java).orElse(null)).isEqualTo(codePage);
    }
}
