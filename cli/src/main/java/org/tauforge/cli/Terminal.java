package org.tauforge.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauforge.io.api.Cluster;

/**
 * The streams of one command line, and where its studies run.
 *
 * @param interactive whether a person is watching {@code err}
 * @param cluster null for this machine
 */
public record Terminal(
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean interactive,
        @Nullable Cluster cluster) {
    /** Takes streams whose studies run on this machine. */
    public Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
        this(in, out, err, interactive, null);
    }

    public Terminal on(Cluster machines) {
        return new Terminal(in, out, err, interactive, machines);
    }

    /** Returns this process's streams. They write UTF-8 whatever the locale, except to a Windows console. */
    @SuppressWarnings("SystemConsoleNull") // Java 25 gives null again where there is no terminal.
    public static Terminal ofProcess() {
        // The launcher knows whether stderr alone is a terminal; Java can only tell for stdin and stdout together.
        String told = System.getProperty("tauforge.terminal");
        return new Terminal(
                System.in,
                printing(new BufferedOutputStream(new StandardOutput()), "stdout"),
                printing(new FileOutputStream(FileDescriptor.err), "stderr"),
                told == null ? System.console() != null || codePage("stderr").isPresent() : Boolean.parseBoolean(told));
    }

    private static PrintStream printing(OutputStream stream, String name) {
        OutputStream fitting =
                codePage(name).map(page -> WindowsConsole.over(stream, page)).orElse(stream);
        return new PrintStream(fitting, name.equals("stderr"), StandardCharsets.UTF_8);
    }

    private static Optional<Charset> codePage(String stream) {
        return WindowsConsole.ON_WINDOWS ? WindowsConsole.codePage(stream, System.getProperties()) : Optional.empty();
    }

    /** Tells the user something that is not a result. */
    public void notice(String message) {
        err.println("tauforge: " + message.replaceAll("[\\p{Cntrl}&&[^\\n]]", " "));
    }
}
