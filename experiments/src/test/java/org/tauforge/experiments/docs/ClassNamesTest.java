package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.cli.testing.Cli;

class ClassNamesTest {
    @Test
    void noTwoSourceFilesShareAName() throws IOException {
        List<String> names = new ArrayList<>();
        for (String module : List.of("engine", "io", "cli", "experiments", "cluster")) {
            try (Stream<Path> files = Files.walk(Cli.project(module + "/src"))) {
                files.map(file -> file.getFileName().toString())
                        .filter(name -> name.endsWith(".java") && !name.equals("package-info.java"))
                        .forEach(names::add);
            }
        }
        assertThat(names).contains("Simulation.java").doesNotHaveDuplicates();
    }
}
