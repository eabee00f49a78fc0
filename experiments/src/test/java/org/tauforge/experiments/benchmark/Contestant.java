package org.tauforge.experiments.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tauforge.cli.Main;
import org.tauforge.cli.Terminal;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.jobs.execution.Jobs;
import org.tauforge.io.internal.settings.StudyFile;

/**
 * Tauforge's side of the benchmark. It stays up, so that its code stays compiled, and answers each line of JSON with one:
 * a study's specification gives its figures, {@code {"command": [...]}} runs a command line, and {@code {}} lists the
 * tests. Every answer has the seconds that passed.
 */
public final class Contestant {
    private Contestant() {}

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            Map<String, Object> request = Json.read(line, "the request");
            long start = System.nanoTime();
            Map<String, Object> answer = new HashMap<>(answer(request));
            answer.put("seconds", (System.nanoTime() - start) / 1e9);
            System.out.println(Json.write(answer).replace("\n", ""));
        }
    }

    private static Map<String, Object> answer(Map<String, Object> request) {
        if (request.get("command") instanceof List<?> words) {
            PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
            Terminal quiet = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
            return Map.of(
                    "status",
                    Main.run(quiet, words.stream().map(String::valueOf).toArray(String[]::new)));
        }
        if (request.isEmpty()) {
            Map<String, Object> tests = new TreeMap<>();
            for (TestDefinition test : Catalogue.standard().tests()) {
                List<String> options = test.options().stream().map(Option::name).toList();
                tests.put(test.name(), Map.of("scope", test.scope().name(), "options", options));
            }
            return Map.of("tests", tests);
        }
        return study(request);
    }

    private static Map<String, Object> study(Map<String, Object> specification) {
        StudyFile study = StudyFile.ofSpecification(specification);
        Plan plan = Jobs.of(study, notice -> {}).plans().get(0);
        int threads = study.settings().whole("threads", 1, 64).orElse(1L).intValue();
        long draws = plan.passes().stream()
                .mapToLong(pass -> pass.dimensions().observations()
                        * pass.readings().stream()
                                .map(Observable::purpose)
                                .distinct()
                                .count())
                .sum();
        return Map.of("figures", Runner.figures(plan, threads), "draws", draws * plan.replications());
    }
}
