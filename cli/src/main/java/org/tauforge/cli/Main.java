package org.tauforge.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.ReplicationException;
import org.tauforge.io.Library;
import org.tauforge.io.api.NotConvergedException;
import org.tauforge.io.api.NotVerifiedException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit status: 0 done, 2 bad input, 1 anything else. */
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 1;

    /** Ends a run whose replications all failed. Its warning has been given, and its empty table printed. */
    static final class NoResult extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.ofProcess(), args));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        int status = new Main(terminal).status(args.length == 0 ? new String[] {"--help"} : args);
        if (terminal.out().checkError() && status == 0) {
            terminal.notice("could not write all the output");
            return FAILED;
        }
        return status;
    }

    private int status(String... args) {
        try {
            execute(Commands.all(), WindowsConsole.ON_WINDOWS ? SingleQuotes.remove(args) : args);
            return 0;
        } catch (ParameterException e) {
            terminal.notice(
                    explain(e) + "\nSee '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        } catch (InvalidInputException | InvalidPathException e) {
            terminal.notice(e.getMessage() + localeAdvice(e, args));
            return BAD_INPUT;
        } catch (NoResult e) {
            return FAILED;
        } catch (RuntimeException e) {
            return fail(e);
        } catch (OutOfMemoryError e) {
            terminal.notice(advice(e));
            return FAILED;
        }
    }

    /** Java puts U+FFFD for each byte of an argument that the locale lacks, and cannot name a file with such a letter. */
    private static String localeAdvice(RuntimeException refusal, String... args) {
        boolean lost = String.join("", args).contains("\uFFFD")
                || (refusal instanceof InvalidPathException path
                        && path.getReason().contains("unmappable"));
        return lost ? "\nSome letters do not exist in this locale. Run it with LC_ALL=C.UTF-8." : "";
    }

    /** A run takes no more threads than the heap holds, so they are to blame only if the system refuses one. */
    private static String advice(OutOfMemoryError cause) {
        if (String.valueOf(cause.getMessage()).contains("native thread")) {
            return "the system would start no more threads; use fewer --threads";
        }
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory: this needs more than the " + megabytes + " MB that Java may use. Take shorter series, or"
                + " fewer series or tests at a time, or allow more: TAUFORGE_JAVA_OPTIONS=-Xmx"
                + (long) Math.ceil(2 * megabytes / 1024.0) + "g";
    }

    /** Sets up only the command that is named, if one is, since setting up all would slow the start. */
    private void execute(List<Subcommand> all, String... args) {
        List<Subcommand> named =
                all.stream().filter(command -> command.name().equals(args[0])).toList();
        CommandLine line = Commands.line(named.isEmpty() ? all : named)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8));
        ParseResult parsed;
        try {
            parsed = line.parseArgs(args);
        } catch (UnmatchedArgumentException e) {
            if (named.isEmpty()
                    || !unknownFlag(e).filter(named.get(0)::admitOption).isPresent()) {
                throw e;
            }
            execute(named, args);
            return;
        }
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        if (named.isEmpty()) {
            throw new ParameterException(line, "the command comes first");
        }
        named.get(0).execute(parsed.subcommand(), terminal);
    }

    private static String explain(ParameterException e) {
        CommandLine command = e.getCommandLine();
        if (!(e instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return String.valueOf(e.getMessage());
        }
        return unknownFlag(unmatched)
                .map(flag -> Library.unknown(
                        "option", flag, command.getCommandSpec().optionsMap().keySet()))
                .orElseGet(() -> command.getParent() == null
                        ? Library.unknown(
                                "command",
                                unmatched.getUnmatched().get(0),
                                command.getSubcommands().keySet())
                        : String.valueOf(e.getMessage()));
    }

    private static Optional<String> unknownFlag(UnmatchedArgumentException e) {
        return e.getUnmatched().stream()
                .findFirst()
                .filter(word -> word.startsWith("-"))
                .map(word -> word.replaceFirst("=.*", ""));
    }

    private int fail(RuntimeException e) {
        if (e instanceof ReplicationException thrown) {
            terminal.notice(thrown.getMessage() + "\nAdd --replay " + thrown.replication()
                    + " to a study's command to run that replication alone.");
        } else {
            boolean worded = e instanceof UncheckedIOException
                    || e instanceof NotConvergedException
                    || e instanceof NotVerifiedException;
            terminal.notice(worded ? String.valueOf(e.getMessage()) : "failed: " + e);
        }
        if (System.getenv("TAUFORGE_TRACE") != null) {
            e.printStackTrace(terminal.err());
        }
        return FAILED;
    }
}
