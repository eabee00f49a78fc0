package org.tauforge.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.Simulation;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.api.TestPlugin;
import org.tauforge.io.api.Format;

/** The public API, as a program uses it. */
class RequestTest {
    private static final Path MACRO =
            Path.of(System.getProperty("tauforge.root"), "experiments/examples/data/us-macro.csv");

    @TempDir
    Path folder;

    @Test
    void aStudyHasTheFiguresOfASimulationAndRendersEveryFormat() throws IOException {
        Report report = Request.power("kss")
                .process("estar(theta=theta)")
                .grid("theta", 0.01, 0.1)
                .sampleSizes(30)
                .replications(500)
                .run();
        assertThat(report.figures())
                .isEqualTo(Simulation.power("kss")
                        .process("estar(theta=theta)")
                        .grid("theta", 0.01, 0.1)
                        .sampleSizes(30)
                        .replications(500)
                        .run()
                        .figures());
        assertThat(report.rows().get(1).get(report.columns().indexOf("value")))
                .isEqualTo(report.figures().get(1).value());
        assertThat(report.render(Format.LATEX)).contains("\\begin{tabular}");
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        report.write(Format.XLSX, workbook);
        assertThat(workbook.toByteArray()).startsWith('P', 'K');
        assertThat(report.charts().get(0).svg()).contains("<svg");
    }

    @Test
    void aRequestIsNotChangedByItsCopiesOrItsArguments() {
        double[] y = DataFiles.read(MACRO, "unemployment").get(0).values();
        Request base = Request.test("kss").data(y).replications(0);
        double before = base.run().finding().value();
        Arrays.fill(y, 0);
        base.data(MACRO).set("column", "unemployment").set("log", true).run();
        assertThat(base.run().finding().value()).isEqualTo(before);
    }

    @Test
    void refusalsNameASettingAndLeaveTheUsersTextAlone() {
        assertThatThrownBy(Request.size("kss").replications(-5)::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("the setting 'replications': ")
                .hasMessageNotContaining("--");
        assertThatThrownBy(Request.size("kss").set("T", "x").naming(key -> key + "=")::run)
                .hasMessageNotContaining("-T");
        assertThatThrownBy(Request.fit().data(MACRO)::run).hasMessageContaining("choose one with the setting 'column'");
        assertThatThrownBy(Request.test().data(MACRO).set("column", "a --log b")::run)
                .hasMessageContaining("'a --log b'");
        assertThatThrownBy(Request.size("kss").set("sead", 1)::run)
                .hasMessageContaining("did you mean the setting 'seed'");
        assertThatThrownBy(Request.size("kss").set("model", "estar")::run)
                .hasMessage("the setting 'model': this does not apply to size");
        assertThatThrownBy(Request.test().data(1, Double.NaN, 3)::run).hasMessageContaining("NaN at observation 2");
        assertThatThrownBy(Request.test()::run).hasMessageContaining("no data");
        assertThatThrownBy(Request.test().sampleSizes(50)::run)
                .hasMessage("the setting 'T': this does not apply to test");
        assertThatThrownBy(Request.size("kss").data(1, 2, 3)::run)
                .hasMessage("the setting 'data': this does not apply to size");
        assertThatThrownBy(Request.fit().define("mine", "x")::run)
                .hasMessage("the setting 'define': this does not apply to fit");
        assertThatThrownBy(Request.merge()::run).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void takesJavasOwnValuesAsTheirText() {
        Request test = Request.test("kss").data(MACRO).replications(0);
        assertThat(test.set("from", Year.of(1990)).set("separator", ',').run().rows())
                .isEqualTo(test.set("from", "1990").run().rows());

        Request paths = Request.generate().sampleSizes(5);
        assertThat(paths.process("estar").grid("theta", 0.5).run().rows())
                .isEqualTo(paths.process("estar(theta=0.5)").run().rows());
    }

    @Test
    void anInterruptionStopsWhatSimulatesNothing() {
        double[] y = DataFiles.read(MACRO, "unemployment").get(0).values();
        for (Request request : List.of(Request.fit(), Request.test().replications(0))) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(request.data(y)::run).isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
        }
    }

    @Test
    @Timeout(120)
    void anInterruptedTestKeepsItsFolderLockedThenResumesToTheSameDigits() throws Exception {
        Request request = Request.test("adf(lags=0)")
                .data(MACRO)
                .set("column", "unemployment")
                .set("threads", 1);
        Request saving = request.out(folder).replications(1_000_000_000);
        CountDownLatch underway = new CountDownLatch(1);
        AtomicReference<Throwable> thrown = new AtomicReference<>();
        AtomicLong seen = new AtomicLong();
        AtomicBoolean flagKept = new AtomicBoolean();
        Thread runner = new Thread(() -> {
            try {
                saving.onProgress(progress -> {
                            seen.set(Math.round(1e9 * progress.share()));
                            if (seen.get() > 0) {
                                underway.countDown();
                            }
                        })
                        .run();
            } catch (RuntimeException e) {
                thrown.set(e);
                flagKept.set(Thread.currentThread().isInterrupted());
            }
        });
        runner.start();
        try {
            underway.await();
            assertThatThrownBy(saving.set("force", true)::run).hasMessageContaining("in use by another run");
        } finally {
            runner.interrupt();
            runner.join();
        }
        assertThat(thrown.get()).isInstanceOf(CancellationException.class);
        assertThat(flagKept).isTrue();

        // The run went on for at most one tick of its progress after it was last seen.
        long count = seen.get() + 2_000_000;
        Report resumed = saving.replications(count).run();
        assertThat(resumed.notices()).anyMatch(notice -> notice.matches("resuming.* with [1-9].*"));
        assertThat(resumed.render(Format.CSV))
                .isEqualTo(request.replications(count).run().render(Format.CSV));
    }

    @Test
    void aTestInMemoryRunsOnData() {
        TestPlugin last = new TestPlugin() {
            @Override
            public String name() {
                return "last";
            }

            @Override
            public Tail tail() {
                return Tail.RIGHT;
            }

            @Override
            public double statistic(double[] y) {
                return y[y.length - 1] / Math.sqrt(y.length);
            }
        };
        double[] y = IntStream.rangeClosed(1, 25)
                .mapToDouble(t -> t == 25 ? 5 : Math.sin(t * t))
                .toArray();
        Request request = Request.test("last").define(last).data(y);
        Finding found = request.run().finding();
        // A walk's last value over the root of T is standard normal.
        assertThat(found.pValue()).isCloseTo(0.158655, within(4 * found.pValueSe()));
        assertThat(request.library().describe("last")).contains("right tail");
    }

    @Test
    void aFullDiskStillGivesTheReport() throws IOException {
        Files.createDirectories(folder.resolve("table.txt.tmp/in-the-way"));
        Request request = Request.moments("kss").sampleSizes(20).replications(100);
        assertThatThrownBy(request.out(folder)::run)
                .isInstanceOfSatisfying(
                        UnsavedException.class,
                        e -> assertThat(e.report().figures())
                                .isEqualTo(request.run().figures()));
    }
}
