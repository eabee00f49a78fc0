package org.tauforge.cli.pipe;

import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.ReplicationException;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.UnsavedException;
import org.tauforge.io.api.NotConvergedException;
import org.tauforge.io.api.NotVerifiedException;
import org.tauforge.io.api.Progress;

/** Carries out calls. Whatever happens, each gets one last message: its result or an error. */
final class Answers {
    private static final Duration BEFORE_PROGRESS = Duration.ofSeconds(1);

    private final Wire wire;
    private final Callbacks callbacks;
    private final KeptReports kept = new KeptReports();

    Answers(Wire wire, Callbacks callbacks) {
        this.wire = wire;
        this.callbacks = callbacks;
    }

    void answer(Message call) {
        try {
            wire.send(carryOut(call));
        } catch (ReplicationException e) {
            wire.send(thrown(e));
        } catch (InvalidInputException | InvalidPathException e) {
            wire.send(error("input", String.valueOf(e.getMessage())));
        } catch (UncheckedIOException | NotConvergedException | NotVerifiedException e) {
            wire.send(error("failure", String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            wire.send(error(
                    "failure",
                    "out of memory; take shorter or fewer series, or allow more: TAUFORGE_JAVA_OPTIONS=-Xmx8g"));
        } catch (RuntimeException | Error e) {
            wire.send(error("failure", "failed: " + e));
        }
    }

    private Message carryOut(Message message) {
        ClientCall call = new ClientCall(message, callbacks);
        if (message.fields().has("draw") || message.fields().has("extract")) {
            call.keepInMemory();
            Report report = kept.find(
                    message.get("report").asText(), () -> watched(call).run());
            return message.fields().has("draw")
                    ? Pictures.of(report, message)
                    : extract(report, message.get("extract").asText());
        }
        return switch (call.command()) {
            case "describe" ->
                Message.of("result").with("text", call.request().library().describe(call.onlyWord()));
            case "tests" ->
                Columns.of(
                        List.of("name", "family", "title"),
                        call.request().library().tests().stream()
                                .map(test -> List.of(test.name(), test.group(), test.title()))
                                .toList());
            default -> run(call);
        };
    }

    private static Message extract(Report report, String part) {
        Report rows = switch (part) {
            case "coefficients" -> report.coefficients();
            case "observations" -> report.observations();
            default -> throw new InvalidInputException("a result has no part '" + part + "'");
        };
        return Columns.of(rows.columns(), rows.rows());
    }

    private Message run(ClientCall call) {
        long started = System.nanoTime();
        Report report;
        try {
            report = watched(call).onNotice(this::notice).run();
        } catch (UnsavedException e) {
            notice("the result is not saved: " + e.getMessage());
            report = e.report();
        }
        Duration cost = Duration.ofNanos(System.nanoTime() - started);
        Message result = ReportMessage.of(report);
        // Sample paths have no tables and no plots, and may be large.
        return result.fields().has("text") ? result.with("report", kept.keep(report, cost)) : result;
    }

    private Request watched(ClientCall call) {
        return call.request().onProgress(this::progress);
    }

    private void notice(String text) {
        wire.send(Message.of("notice").with("text", text));
    }

    private void progress(Progress progress) {
        if (progress.elapsed().compareTo(BEFORE_PROGRESS) >= 0) {
            wire.send(Message.of("progress")
                    .with("text", progress.toString())
                    .with("seconds", progress.elapsed().toSeconds()));
        }
    }

    private static Message thrown(ReplicationException e) {
        double[] series = e.series();
        ByteBuffer body = Message.allocate(Double.BYTES * series.length);
        body.asDoubleBuffer().put(series);
        Message error = error("replication", String.valueOf(e.getMessage()))
                .with("replication", e.replication())
                .carrying(body);
        return e.getCause() instanceof ClientFunction.Thrown cause ? error.with("number", cause.number) : error;
    }

    private static Message error(String kind, String text) {
        return Message.of("error").with("kind", kind).with("text", text);
    }
}
