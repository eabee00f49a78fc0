package org.tauforge.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Figure;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.jobs.execution.JobResult;
import org.tauforge.io.internal.render.Document;

/** What a {@link Request} found: as typed results, as rows, and in every format. */
public final class Report {
    private final JobResult answer;
    private final Document document;
    private final List<String> notices;

    Report(JobResult answer, List<String> notices) {
        this.answer = answer;
        this.notices = notices;
        document = answer.document();
    }

    /** Returns the title. */
    public String title() {
        return document.title();
    }

    /** Returns the simulated figures of a study, a reproduction or a fitted surface; of anything else, none. */
    public List<Figure> figures() {
        return answer.results().isEmpty() ? answer.figures() : List.of();
    }

    /** Returns a finding for each statistic of each test on data, in the order of the rows. */
    public List<Finding> findings() {
        return answer.results().stream()
                .flatMap(result -> result.outcomes().stream().map(outcome -> new Finding(result, outcome)))
                .toList();
    }

    /**
     * Returns the main statistic of the one test of the one series.
     *
     * @throws IllegalStateException if there were several tests or series, or none
     */
    public Finding finding() {
        if (answer.results().size() != 1) {
            throw new IllegalStateException(
                    "this report has " + answer.results().size() + " tests on data, not one; see findings()");
        }
        TestResult only = answer.results().get(0);
        return new Finding(only, only.main());
    }

    /**
     * Returns, as rows, the coefficients of a fit or of the regressions behind tests on data. Each has its {@code term},
     * {@code value}, {@code se} and {@code t_ratio}. Of anything else there are no rows.
     *
     * @since 1.2.0
     */
    public Report coefficients() {
        return new Report(JobResult.ofRows(document, answer.extracts().coefficients()), List.of());
    }

    /**
     * Returns a row for each date of those fits and tests: {@code fitted} and {@code residual}, of a test's first regression, and
     * any series of the test's own, such as its fitted {@code trend} or its {@code sequence}.
     *
     * @since 1.2.0
     */
    public Report observations() {
        return new Report(JobResult.ofRows(document, answer.extracts().observations()), List.of());
    }

    /** Returns the names of the columns of {@code results.csv}. */
    public List<String> columns() {
        return Collections.unmodifiableList(document.data().header());
    }

    /** Returns its rows at full precision, made as they are read. A value is a String, a Long, a Double, or null for none. */
    public List<List<@Nullable Object>> rows() {
        return document.data().withNulls();
    }

    /**
     * Says whether it simulated, and yet has no figure, because the replications all failed.
     *
     * @since 1.2.0
     */
    public boolean hasFailed() {
        return !answer.figures().isEmpty() && answer.figures().stream().allMatch(JobResult::isLost);
    }

    /** Returns what the user should know besides the results, such as rows that were skipped, and warnings. */
    public List<String> notices() {
        return notices;
    }

    /**
     * Returns the report in a format.
     *
     * @throws IllegalArgumentException if the format is not {@link Format#isText text}; use {@link #write}
     */
    public String render(Format format) {
        if (!format.isText()) {
            throw new IllegalArgumentException(Names.of(format) + " is not text; write it to a stream");
        }
        return new String(document.render(format), StandardCharsets.UTF_8);
    }

    /** Returns the tables as one HTML element, to embed in a page or a notebook. Unlike {@link Format#HTML}, it draws nothing. */
    public String htmlTables() {
        return document.htmlTables();
    }

    /** Writes the report in a format, text as UTF-8. The stream stays open. */
    public void write(Format format, OutputStream out) throws IOException {
        document.write(format, out);
    }

    /** Returns the text format that the request asked for, or else the usual one; nothing for a shard, which has no results. */
    public Optional<Format> format() {
        return Optional.ofNullable(answer.shown());
    }

    /** Returns the plots. Those of a study take some further simulation. */
    public List<Chart> charts() {
        return document.plots().get().stream().map(Chart::new).toList();
    }

    /** Returns the report as the command line prints it. */
    @Override
    public String toString() {
        return format().map(this::render).orElse("");
    }
}
