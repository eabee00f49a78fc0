package org.tauforge.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One study, with a defined test and a plug-in, must write the same results.csv from the built jars on one thread, on
 * eight, killed and resumed, in three shards, and on Spark with an executor killed. Spark's master, workers and executors
 * are started here, on loopback.
 */
@Timeout(300)
class SameDigitsIT {
    private static final Path ROOT = Path.of(System.getProperty("tauforge.root"));
    private static final Path JAR = ROOT.resolve("experiments/target/tauforge.jar");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String STUDY = """
            measure = "power"
            tests = ["kss(lags=aic, max-lags=2)", "mine", "endpoint"]
            process = "estar(theta=[0.001, 0.01])"
            plugin = "plugin.jar"
            T = [40, 80]
            replications = 30001

            [define.mine]
            detrend = ["constant", "fourier(1)"]
            response = "y[t] - y[t-1]"
            regressors = ["y[t-1]^3", "y[t-1]^4"]
            statistic = "F(1, 2)"
            tail = "right"
            """;

    private static final String PARTS = """
            generator = "fast"
            T = 30
            replications = 300

            [define.mine]
            equations = '''
            g = argmin(ols(y, 1, logistic(g * (t - 15))).rss for g within 0.1..2)
            largest = eigen(cross(y[t-1], diff(y))).value(1) / sum(y^2)
            left tau = qreg(diff(y), y[t-1], 1, q=0.4).coef(1) + (g + largest + partition(y, 1, breaks=2, least=5).date(1)) / 100
            bootstrap y = cumsum(if(t == 1, 0, draw(diff(y), block=3)))
            '''

            [[part]]
            measure = "power"
            tests = ["kss", "envelope"]
            process = ["estar", "arma(ar=0.8)"]
            versus = "adf"

            [[part]]
            measure = "size"
            tests = ["mine"]
            replications = 40
            critical-values = "bootstrap(method=own, resamples=19)"

            [[part]]
            measure = "size"
            tests = ["johansen"]
            replications = 40
            critical-values = "bootstrap(method=auto, resamples=19)"
            """;

    /** While the file "gate" exists, a JVM that has done some replications leaves a file named by its pid, and waits. */
    private static final String PLUGIN = """
            import java.nio.file.*;
            public class Endpoint implements org.tauforge.api.TestPlugin {
                private static final Path GATE = Path.of(System.getenv("GATE"));
                // Spark's driver times a sample, to size its tasks.
                private static final boolean DRIVER = System.getProperty("sun.java.command").contains("SparkSubmit");
                private final java.util.concurrent.atomic.AtomicInteger calls = new java.util.concurrent.atomic.AtomicInteger();
                public String name() { return "endpoint"; }
                public org.tauforge.api.Tail tail() { return org.tauforge.api.Tail.LEFT; }
                public double statistic(double[] y) {
                    try {
                        if (calls.incrementAndGet() == 20000 && Files.exists(GATE) && !DRIVER) {
                            Files.createFile(GATE.resolveSibling("waiting-" + ProcessHandle.current().pid()));
                            while (Files.exists(GATE)) { Thread.sleep(20); }
                        }
                    } catch (Exception e) { throw new IllegalStateException(e); }
                    return Math.abs(y[y.length - 1]);
                }
            }
            """;

    @TempDir
    static Path folder;

    private static String expected;
    private final List<ProcessHandle> started = new ArrayList<>();

    @BeforeAll
    static void runOnOneThread() throws Exception {
        Files.writeString(folder.resolve("study.toml"), STUDY);
        Path classes = Files.createDirectories(folder.resolve("classes/META-INF/services"));
        Files.writeString(classes.resolve("org.tauforge.api.TestPlugin"), "Endpoint");
        Path source = Files.writeString(folder.resolve("classes/Endpoint.java"), PLUGIN);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", JAR.toString(), source.toString()))
                .isZero();
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        folder.resolve("plugin.jar").toString(),
                        "-C",
                        source.getParent().toString(),
                        ".");
        SameDigitsIT test = new SameDigitsIT();
        finish(test.tauforge("run", "study.toml", "--threads", "1", "--out", "one"));
        expected = results("one");
        assertThat(expected.lines()).hasSize(13);
    }

    @AfterEach
    void endWhatWasStarted() throws IOException {
        started.forEach(process -> {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        });
        Files.deleteIfExists(folder.resolve("gate"));
    }

    @Test
    void onEightThreads() throws Exception {
        finish(tauforge("run", "study.toml", "--threads", "8", "--out", "eight"));
        assertThat(results("eight")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void killedAndResumed(boolean forcibly) throws Exception {
        String out = "killed-" + forcibly;
        Path gate = Files.createFile(folder.resolve("gate"));
        Process run = tauforge("run", "study.toml", "--threads", "1", "--out", out);
        await(run, () -> Files.exists(folder.resolve("waiting-" + run.pid())));
        if (forcibly) {
            await(run, () -> Files.exists(folder.resolve(out).resolve("checkpoint-previous.bin")));
            assertThat(tauforge("run", "study.toml", "--out", out).waitFor()).isEqualTo(2);
            assertThat(log()).contains("in use by another run");
        }
        assertThat((forcibly ? run.destroyForcibly() : stopped(run)).waitFor()).isNotZero();
        assertThat(folder.resolve(out).resolve("results.csv")).doesNotExist();
        Files.delete(gate);
        finish(tauforge("run", "study.toml", "--out", out));
        assertThat(log()).contains("resuming").doesNotContain("with 0 replications");
        assertThat(results(out)).isEqualTo(expected);
    }

    @Test
    void inThreeShards() throws Exception {
        for (String shard : List.of("3/3", "1/3", "2/3")) {
            finish(tauforge("run", "study.toml", "--shard", shard, "--out", "shards"));
        }
        finish(tauforge("merge", "shards"));
        assertThat(results("shards")).isEqualTo(expected);
    }

    @Test
    void onSparkWithAnExecutorKilled() throws Exception {
        Path gate = Files.createFile(folder.resolve("gate"));
        Process driver = spark("local-cluster[2,1,1024]", "study.toml", "spark");
        Supplier<Optional<ProcessHandle>> waiting = () -> driver.descendants()
                .filter(executor -> Files.exists(folder.resolve("waiting-" + executor.pid())))
                .findFirst();
        await(driver, () -> waiting.get().isPresent());
        ProcessHandle executor = waiting.get().orElseThrow();
        executor.destroyForcibly();
        executor.onExit().join();
        Files.delete(gate);
        finish(driver);
        assertThat(log()).contains("Lost executor");
        assertThat(results("spark")).isEqualTo(expected);
    }

    @Test
    void aStudyOfSeveralPartsWithAllThatTheLanguageHasRunsOnSpark() throws Exception {
        Files.writeString(folder.resolve("parts.toml"), PARTS);
        finish(tauforge("run", "parts.toml", "--threads", "1", "--out", "parts-alone"));
        finish(spark("local-cluster[1,2,1024]", "parts.toml", "parts-spark"));
        assertThat(results("parts-spark"))
                .contains("envelope", "difference", "mine", "johansen")
                .isEqualTo(results("parts-alone"));
    }

    private Process spark(String master, String study, String out) throws IOException {
        return start(List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                ROOT.resolve("cluster/target/spark/jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master,
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=127.0.0.1",
                "--conf",
                "spark.master.rest.enabled=false",
                "--conf",
                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                ROOT.resolve("cluster/target/tauforge-spark.jar").toString(),
                "run",
                study,
                "--out",
                out));
    }

    private Process tauforge(String... args) throws IOException {
        return start(Stream.concat(Stream.of(JAVA, "-jar", JAR.toString()), Stream.of(args))
                .toList());
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "GATE",
                        folder.resolve("gate").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_HOME",
                        ROOT.resolve("cluster/target/spark").toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "localhost"));
        Process process = builder.start();
        started.add(process.toHandle());
        return process;
    }

    private static Process stopped(Process process) {
        process.destroy();
        return process;
    }

    private static void await(Process process, Supplier<Boolean> condition) throws Exception {
        while (!condition.get()) {
            assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
                    .as("ended early: %s", log())
                    .isFalse();
        }
    }

    private static void finish(Process process) throws Exception {
        int status = process.waitFor();
        assertThat(status).as("%s", log()).isZero();
    }

    private static String log() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8);
    }

    private static String results(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("results.csv"));
    }
}
