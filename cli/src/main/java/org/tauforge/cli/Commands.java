package org.tauforge.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tauforge.cli.pipe.Pipe;
import org.tauforge.io.Library;
import org.tauforge.io.Request;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands. */
final class Commands {
    private static final int HELP_WIDTH = 110;
    private static final String DATA_FILE = "A CSV, TSV or xlsx file, or - for standard input.";

    private Commands() {}

    static List<Subcommand> all() {
        return Stream.of(studies(), onData(), others()).flatMap(List::stream).toList();
    }

    /** Returns the command line with these commands. */
    static CommandLine line(List<Subcommand> commands) {
        CommandSpec root = emptySpec("tauforge", "Monte Carlo critical values, size and power of unit root tests.");
        commands.forEach(command -> root.addSubcommand(command.name(), command.spec()));
        return new CommandLine(root).setExpandAtFiles(false);
    }

    /** Returns a command that has help and a version. It is built in code, since reading annotations slows every start. */
    static CommandSpec emptySpec(String name, String... description) {
        CommandSpec spec =
                CommandSpec.create().name(name).versionProvider(() -> new String[] {"tauforge " + Library.version()});
        spec.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(HELP_WIDTH);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help message and exit.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print version information and exit.")
                        .build());
    }

    private static List<Subcommand> studies() {
        return List.of(
                study("critical-values", Request::criticalValues, "Simulate the critical values of tests.")
                        .footer(
                                "%nExample: tauforge critical-values kss 'fsollis(k=1..5)' -T 100,250 --replications 50000"),
                study("size", Request::size, "Simulate how often tests reject a true null.")
                        .footer(
                                "%nExample: tauforge size 'kruse(det=trend, lags=aic)' --process 'random-walk(ar=0.5)' -T 150"),
                study("power", Request::power, "Simulate how often tests reject a false null.")
                        .footer(
                                "%nExample: tauforge power kss adf --process 'estar(gamma=-1, theta=[0.01,0.1])' -T 50,100,200"),
                study("moments", Request::moments, "Simulate the mean and variance of test statistics.")
                        .footer("%nExample: tauforge moments 'adf(det=[constant,trend])' -T 25,100"),
                Subcommand.running(
                                "evaluate",
                                given -> Request.evaluate(given.words()[0]),
                                "Run the whole Monte Carlo study of one test, and report where it wins and loses.",
                                "With --out, the folder has the report as HTML and LaTeX, and the study as a file to edit and run again.")
                        .words("0", "1", "TEST", "A test, as name or 'name(option=value, ...)'.")
                        .footer(
                                "%nExample: tauforge evaluate fsk --define fsk.tf --against fsollis,fkruse --out paper/"),
                Subcommand.running(
                                "run",
                                given -> Request.study(given.words()[0]),
                                "Run a study file. Flags override its keys.")
                        .words("0", "1", "STUDY", "A TOML file, or the id of a built-in study.")
                        .flagsOf("run", "test", "diagnose", "persistence", "fit", "surface", "evaluate", "generate")
                        .footer(
                                "%nA file that states a test, a diagnosis, a fit or a surface takes that command's flags.",
                                "%nExample: tauforge run study.toml --out out/"),
                new Subcommand(
                                "reproduce",
                                Commands::reproduce,
                                "Simulate a published table again, and judge each printed figure.")
                        .words(
                                "0..*",
                                "0..*",
                                "ID",
                                "Tables, or all, or one study file with published figures. With none, the tables are listed.")
                        .footer("%nExample: tauforge reproduce thesis-t16 --as-published"));
    }

    private static Subcommand study(String name, Function<String[], Request> request, String description) {
        return Subcommand.running(name, given -> request.apply(given.words()), description)
                .words(
                        "0..*",
                        "1..*",
                        "TEST",
                        "Tests, as name or 'name(option=value, ...)'. A list [a,b] or range 1..5 adds a dimension. See 'tauforge list'.");
    }

    private static List<Subcommand> onData() {
        return List.of(
                Subcommand.running(
                                "test",
                                given -> given.withData(Request.test(given.wordsAfterFirst())),
                                "Test real data, with p-values simulated for its exact T.")
                        .words("0", "1", "FILE", DATA_FILE)
                        .words(
                                "1..*",
                                "0..*",
                                "TEST",
                                "Tests, as name or 'name(option=value, ...)'. By default adf, kpss and kss. See 'tauforge list'.")
                        .footer(
                                "%nThe default is 10,000 replications; --replications 0 gives the statistics alone.",
                                "%nExample: tauforge test rates.csv --column usd --log kss 'fkruse(k=auto)'"),
                Subcommand.running(
                                "diagnose",
                                given -> given.withData(Request.diagnose()),
                                "Test real data for linearity and then for a unit root, and say which results apply.")
                        .words("0", "1", "FILE", DATA_FILE)
                        .footer(
                                "%nThe default is 10,000 replications.",
                                "%nExample: tauforge diagnose rates.csv --column usd --log --det trend"),
                Subcommand.running(
                                "persistence",
                                given -> given.withData(Request.persistence()),
                                "Estimate each series' autoregressive root and half-life, with intervals.")
                        .words("0", "1", "FILE", DATA_FILE)
                        .footer(
                                "%nThe default is 2,000 replications at each root of a grid.",
                                "%nExample: tauforge persistence rates.csv --log --det trend"),
                Subcommand.running(
                                "fit",
                                given -> given.withData(Request.fit()),
                                "Fit an ESTAR, LSTAR or multiple-regime LSTAR model to a series, and check it.")
                        .words("0", "1", "FILE", DATA_FILE)
                        .footer(
                                "%nOptions of a model:",
                                "  p=bic          the order: a number, or aic, bic or hq to choose up to max-p",
                                "  d=auto         the delay of the transition variable y[t-d]: a number, or auto to choose up to max-d",
                                "  det=constant   none leaves out the intercepts",
                                "  c=auto         the location of a single transition, if it is known",
                                "  transitions=2  for mlstar: 1 to 3, or auto; d1, d2 and d3 give each its own delay",
                                "%nThe exit status is 1 if the fit does not converge.",
                                "%nExample: tauforge fit rates.csv --column usd --model 'estar(p=1, d=1)' --save-process usd.tf"));
    }

    private static List<Subcommand> others() {
        return List.of(
                Subcommand.running(
                                "surface",
                                given -> Request.surface(given.words()),
                                "Fit response surfaces of critical values in T, or look values up in saved ones.")
                        .words(
                                "0..*",
                                "0..*",
                                "TEST",
                                "Tests. Several lag orders, as in 'adf(lags=0..4)', make one surface in T and the lag order.")
                        .footer(
                                "%nExamples: tauforge surface 'kss(det=[constant,trend])' --out kss/",
                                "          tauforge surface --from kss/ -T 137 --observed=-3.1"),
                Subcommand.running(
                                "report",
                                given -> Request.report(Path.of(given.words()[0])),
                                "Render a finished run again, in any format or layout, without simulating.",
                                "With no --format, or html, it also draws report.html and plots/ in the run's folder, or in that of --out.")
                        .words("0", "1", "DIR", "The folder that --out wrote.")
                        .footer(
                                "%nExample: tauforge report out/ --format latex --rows T --columns test,theta --digits 2"),
                Subcommand.running(
                                "verify",
                                given -> Request.verify(Path.of(given.words()[0])),
                                "Simulate a finished run again, and compare every figure.",
                                "The exit status is 0 if all are equal, and 1 if not. Nothing in the folder is changed.")
                        .words("0", "1", "DIR", "The folder that --out wrote, in any release.")
                        .footer("%nExample: tauforge verify out/"),
                Subcommand.running(
                                "merge",
                                given -> Request.merge(
                                        Stream.of(given.words()).map(Path::of).toArray(Path[]::new)),
                                "Merge the shards of a run into its results.")
                        .words(
                                "0..*",
                                "1..*",
                                "DIR",
                                "The --out of the shards. If there is only one, the results go there by default.")
                        .footer("%nExample: tauforge merge out/"),
                Subcommand.running(
                                "generate",
                                given -> Request.generate(),
                                "Write sample paths of a process as CSV. They are the replications that a study with the same seed sees.")
                        .footer("%nExample: tauforge generate --process 'aestar()' -T 200 --paths 3"),
                new Subcommand("list", Listing::list, "List the tests, processes and built-in studies.")
                        .words("0", "0..1", "KIND", "tests, processes or studies. By default all three."),
                new Subcommand(
                                "show",
                                Listing::show,
                                "Describe a test, or print a process or a study ready to copy and edit.")
                        .words("0", "1", "NAME", "A name from 'tauforge list', or bibliography.")
                        .footer("%nExample: tauforge show estar > mine.tf"),
                new Subcommand("pipe", Commands::pipe, "Serve the Python or R package on standard input and output.")
                        .words("0", "0..1", "DIR", "A folder for outgoing arrays, if the client can read only text.")
                        .flagsOf(),
                new Subcommand(
                                "completion",
                                given -> given.terminal().out().print(AutoComplete.bash("tauforge", line(all()))),
                                "Print a completion script for bash and zsh.")
                        .flagsOf()
                        .footer("%nExample: source <(tauforge completion)"));
    }

    private static void pipe(Arguments given) {
        Path spool = given.words().length == 0 ? null : Path.of(given.words()[0]);
        Terminal terminal = given.terminal();
        Pipe.serve(terminal.in(), terminal.out(), spool);
    }

    private static void reproduce(Arguments given) {
        if (given.words().length == 0) {
            Listing.tables(given.terminal().out());
        } else {
            given.run(Request.reproduce(given.words()));
        }
    }
}
