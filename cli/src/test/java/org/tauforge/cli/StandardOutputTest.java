package org.tauforge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class StandardOutputTest {
    @Test
    @Timeout(60)
    void aReaderThatLeavesEndsTheProcessQuietly() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "generate",
                        "-T",
                        "50000")
                .start();
        assertThat(process.getInputStream().read()).isEqualTo('t');
        process.getInputStream().close();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("seed")
                .doesNotContain("write", "Exception");
        assertThat(process.waitFor()).isEqualTo(141);
    }
}
