package org.tauforge.io.internal.jobs.execution;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Figure;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.jobs.Extracts;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultRows;

/**
 * What came of a request.
 *
 * @param shown the text format to print it in; null if there is nothing to print
 * @param unsaved what kept it from being saved, if anything did
 */
public record JobResult(
        Document document,
        @Nullable Format shown,
        List<Figure> figures,
        List<TestResult> results,
        Extracts extracts,
        @Nullable UncheckedIOException unsaved) {
    /** Returns the answer of a run that has no results of its own, such as a shard. */
    static JobResult nothing(String title) {
        return new JobResult(
                Document.of(title, List.of(), new ResultRows(List.of(), List.of()), Map.of()),
                null,
                List.of(),
                List.of(),
                Extracts.NONE,
                null);
    }

    /** Returns an answer that is only some rows. */
    public static JobResult ofRows(Document from, ResultRows rows) {
        return new JobResult(
                Document.of(from.title(), List.of(), rows, from.manifest()),
                Format.CSV,
                List.of(),
                List.of(),
                Extracts.NONE,
                null);
    }

    /** Says whether so many of a figure's replications failed that it has no value. */
    public static boolean isLost(Figure figure) {
        return Double.isNaN(figure.value()) && figure.failed() > 0;
    }

    JobResult with(List<Figure> simulated) {
        return new JobResult(document, shown, simulated, results, extracts, unsaved);
    }

    JobResult with(List<Figure> simulated, Job job) {
        List<TestResult> onData = job.results(simulated);
        return new JobResult(document, shown, simulated, onData, job.extracts(onData), unsaved);
    }

    /** Runs what saves this answer. If the disk is full, the results can still be printed. */
    JobResult savedBy(Runnable save) {
        try {
            save.run();
            return this;
        } catch (UncheckedIOException e) {
            return new JobResult(document, shown, figures, results, extracts, e);
        }
    }
}
