package org.tauforge.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tauforge.api.Figure;
import org.tauforge.experiments.job.Job;
import org.tauforge.experiments.job.Progress;
import org.tauforge.experiments.report.Document;
import org.tauforge.experiments.report.Format;
import org.tauforge.experiments.report.ResultFiles;
import org.tauforge.experiments.studyfile.Settings;
import org.tauforge.experiments.studyfile.StudyFile;
import org.tauforge.internal.language.Names;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.statistic.Precomputed;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;

/** Carries out one command by its settings: where figures are simulated, and where the document goes. */
final class Invocation {
    private static final int MAX_DIGITS = 15;

    private final Terminal terminal;
    private final Settings settings;
    private final Format format;
    private final Optional<Long> digits;
    private final Optional<Path> folder;

    /** Checks the settings that concern output, so that a mistake in them costs no simulation. */
    Invocation(Terminal terminal, Settings settings) {
        this.terminal = terminal;
        this.settings = settings;
        String name = settings.text("format").orElse("text");
        format = settings.at("format", () -> Names.require("format", name, Format.class));
        digits = settings.whole("digits", 0, MAX_DIGITS);
        folder = settings.text("out").map(Path::of);
        if (!format.isText() && folder.isEmpty()) {
            throw settings.error("format", name + " cannot be printed; add --out DIR");
        }
    }

    /** Runs a study file to its figures, saving them if there is a folder, and returns the document without printing it. */
    Document run(StudyFile file) {
        Job job = Job.of(file);
        return save(job.document(simulate(job.plan())));
    }

    /** Simulates a plan in memory, showing progress. */
    List<Figure> simulate(Plan plan) {
        Tally tally = new Tally(plan);
        Progress progress = new Progress(tally, Span.allOf(plan), progressStyle(), terminal.err());
        try (progress) {
            Runner.run(tally, Span.allOf(plan), threads(), new Precomputed());
        }
        return tally.figures();
    }

    /** Saves a document if there is a folder, and prints it. */
    void deliver(Document document) {
        print(save(document));
    }

    void print(Document document) {
        terminal.out().writeBytes((format.isText() ? format : Format.TEXT).render(rounded(document)));
    }

    private Document save(Document document) {
        folder.ifPresent(path -> {
            path.toFile().mkdirs();
            ResultFiles.write(path, rounded(document), format);
        });
        return document;
    }

    private Document rounded(Document document) {
        return digits.map(count -> document.withDecimals(count.intValue())).orElse(document);
    }

    private int threads() {
        return settings.whole("threads", 1, Runner.MAX_THREADS)
                .map(Long::intValue)
                .orElseGet(Runner::defaultThreads);
    }

    private Progress.Style progressStyle() {
        return settings.flag("quiet")
                ? Progress.Style.NONE
                : terminal.interactive() ? Progress.Style.BAR : Progress.Style.LINES;
    }
}
