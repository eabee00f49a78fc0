package org.tauforge.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.DataFiles;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.UnsavedException;
import org.tauforge.io.api.SettingDescription;
import picocli.CommandLine.ParseResult;

/** What a command was given. */
record Arguments(ParseResult parsed, List<SettingDescription> flags, Terminal terminal) {
    private static final String STDIN = "standard input";

    /** Returns the words that are no flags, in order. */
    String[] words() {
        return parsed.commandSpec().positionalParameters().stream()
                .flatMap(words -> words.originalStringValues().stream())
                .toArray(String[]::new);
    }

    String[] wordsAfterFirst() {
        String[] words = words();
        return Arrays.copyOfRange(words, 1, words.length);
    }

    /** Gives a request the data that the first word names. */
    Request withData(Request request) {
        String file = words()[0];
        if (!file.equals("-")) {
            return request.data(Path.of(file));
        }
        try {
            return request.data(STDIN, terminal.in().readNBytes(DataFiles.MAX_BYTES + 1));
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + STDIN + ": " + e.getMessage());
        }
    }

    Request withFlags(Request request) {
        Request flagged = request.naming(Flags::forKey);
        for (SettingDescription flag : flags) {
            flagged = Flags.apply(flag, parsed, flagged);
        }
        return flagged;
    }

    /** Runs a request under the flags, and prints its report: even if it could not be saved. */
    void run(Request request) {
        ProgressDisplay display = new ProgressDisplay(terminal);
        Request watched = withFlags(request).onProgress(display::show).onNotice(display::notice);
        Report report;
        try (display) {
            report = (terminal.cluster() == null ? watched : watched.on(terminal.cluster())).run();
        } catch (UnsavedException e) {
            print(e.report());
            throw e;
        }
        print(report);
        if (report.hasFailed()) {
            throw new Main.NoResult();
        }
    }

    private void print(Report report) {
        try {
            if (report.format().isPresent()) {
                report.write(report.format().get(), terminal.out());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("could not write all the output", e);
        }
    }
}
