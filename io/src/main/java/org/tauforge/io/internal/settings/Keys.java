package org.tauforge.io.internal.settings;

import static org.tauforge.io.internal.settings.Setting.Effect.INVOCATION;
import static org.tauforge.io.internal.settings.Setting.Effect.PRESENTATION;
import static org.tauforge.io.internal.settings.Setting.ValueType.NUMBER;
import static org.tauforge.io.internal.settings.Setting.ValueType.NUMBERS;
import static org.tauforge.io.internal.settings.Setting.ValueType.PATH;
import static org.tauforge.io.internal.settings.Setting.ValueType.SWITCH;
import static org.tauforge.io.internal.settings.Setting.ValueType.TEXT;
import static org.tauforge.io.internal.settings.Setting.ValueType.TEXTS;
import static org.tauforge.io.internal.settings.Setting.ValueType.VALUES;
import static org.tauforge.io.internal.settings.Setting.ValueType.integer;
import static org.tauforge.io.internal.settings.Setting.ValueType.whole;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Multiplicity;
import org.tauforge.internal.inference.Workflow;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.surface.SurfaceDesign;
import org.tauforge.internal.table.Style;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.SettingDescription;
import org.tauforge.io.api.SettingDescription.Kind;
import org.tauforge.io.internal.settings.Setting.ValueType;

/** The table of settings, in the order of the help. The flags, the keys of a study file and the help all come from it. */
public final class Keys {
    private static final List<Setting<?>> ALL = new ArrayList<>();

    private static final Set<Command> TEST = Set.of(Command.TEST);
    private static final Set<Command> DIAGNOSE = Set.of(Command.DIAGNOSE);
    private static final Set<Command> PERSISTENCE = Set.of(Command.PERSISTENCE);
    private static final Set<Command> FIT = Set.of(Command.FIT);
    private static final Set<Command> SURFACE = Set.of(Command.SURFACE);
    private static final Set<Command> GENERATE = Set.of(Command.GENERATE);
    private static final Set<Command> STUDIES =
            and(EnumSet.range(Command.CRITICAL_VALUES, Command.MOMENTS), Command.RUN);
    private static final Set<Command> ON_DATA = and(TEST, Command.DIAGNOSE, Command.PERSISTENCE, Command.FIT);
    private static final Set<Command> TESTING = and(STUDIES, Command.TEST, Command.SURFACE, Command.EVALUATE);
    private static final Set<Command> SIMULATING = and(TESTING, Command.DIAGNOSE, Command.PERSISTENCE);
    private static final Set<Command> SAVING =
            and(SIMULATING, Command.FIT, Command.REPRODUCE, Command.REPORT, Command.MERGE);

    private static final Set<Command> EVALUATE = Set.of(Command.EVALUATE);
    private static final Set<Command> VERIFY = Set.of(Command.VERIFY);
    private static final Set<Command> RUN = Set.of(Command.RUN);

    // What is simulated.
    public static final Setting<String> MEASURE =
            row("measure", TEXT, "COMMAND").keyOnly(Command.MEASURES, "The command that a study file states.");
    public static final Setting<List<String>> TESTS =
            row("tests", TEXTS, "TEST").keyOnly(TESTING, "Tests, each a name or a call.");
    public static final Setting<List<String>> AGAINST = row("against", TEXTS, "TESTS")
            .flag(
                    EVALUATE,
                    "The rivals, as in fsollis,fkruse. By default adf, or kpss or ips, and the test's nearest relatives.");
    public static final Setting<Settings> GRID = row("grid", ValueType.TABLE, "NAME=VALUES")
            .alias("--set")
            .flag(
                    and(STUDIES, Command.SURFACE),
                    "A grid variable, such as a parameter of the equations: theta=0.01,0.1.")
            .flag(EVALUATE, "A parameter of the alternatives: theta=0.01,0.1.")
            .flag(GENERATE, "A parameter of the process.");
    public static final Setting<List<String>> LENGTHS = row("T", VALUES.as(Kind.LIST), "SIZES")
            .within(GRID)
            .flag(STUDIES, "Sample sizes: 50,100,200 or 50..500:50. The default is 100.")
            .flag(SURFACE, "The sample sizes to simulate, by default twelve from 25 to 1000; or those to look up.")
            .flag(EVALUATE, "The sample sizes of the critical values, the size and the power.")
            .flag(GENERATE, "The length of each path. The default is 100.");
    public static final Setting<List<String>> UNITS = row("N", VALUES.as(Kind.LIST), "WIDTHS")
            .within(GRID)
            .flag(STUDIES, "Series in a panel (10 by default) or a system (2).")
            .flag(SURFACE, "Series in a panel or system; each has its own surface.")
            .flag(EVALUATE, "Series in a panel or a system.")
            .flag(GENERATE, "The units of a panel. The default is 10.");
    public static final Setting<List<LabelledProcess>> PROCESS = row("process", ValueType.PROCESSES, "PROCESS")
            .flag(
                    STUDIES,
                    "A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the test's null. Repeat it for several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.")
            .flag(EVALUATE, "An alternative in place of the standard ones, as for power. Repeat it for several.")
            .flag(GENERATE, "A named process, equations, or @file. The default is random-walk.");
    public static final Setting<List<String>> BURN_IN =
            row("burn-in", VALUES, "N").flag(and(STUDIES, Command.GENERATE), "Periods to run and drop before t = 1.");
    public static final Setting<List<String>> CRITICAL_VALUES = row("critical-values", TEXTS.as(Kind.VALUES), "RULE")
            .flag(
                    STUDIES,
                    "For size and power: simulated (the default), size-adjusted, asymptotic, finite-T, bootstrap, 'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.");
    public static final Setting<String> NULL_PROCESS = row("null-process", TEXT, "PROCESS")
            .flag(STUDIES, "The process that those critical values are simulated from.")
            .flag(EVALUATE, "The process that gives the critical values for power.");
    public static final Setting<String> VERSUS = row("versus", TEXT, "TEST")
            .flag(
                    STUDIES,
                    "For size and power: also give each other test's rate less this one's, with its standard error.");
    public static final Setting<String> TRUE_VALUE = row("true-value", TEXT, "EXPR")
            .flag(STUDIES, "For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and rmse.");
    public static final Setting<Path> SAVE_STATISTICS = row("save-statistics", PATH, "FILE")
            .affects(INVOCATION)
            .flag(and(STUDIES, Command.MERGE), "Write every replication's statistics to this CSV file.");
    public static final Setting<Long> REPLAY = row("replay", whole(1, Plan.MAX_REPLICATIONS), "N")
            .affects(INVOCATION)
            .flag(STUDIES, "Run replication N alone, and print its statistics.");

    // A study of several parts.
    public static final Setting<Settings> PART =
            row("part", ValueType.TABLE, "").keyOnly(RUN, "The parts of a study, each as [[part]].");
    public static final Setting<String> NAME = row("name", TEXT, "TEXT")
            .affects(PRESENTATION)
            .keyOnly(RUN, "What a part is called in results.csv; by default its number.");
    public static final Setting<String> HEADING = row("heading", TEXT, "TEXT")
            .affects(PRESENTATION)
            .keyOnly(RUN, "The heading of the section that a part begins.");
    public static final Setting<String> PROSE =
            row("text", TEXT, "TEXT").affects(PRESENTATION).keyOnly(RUN, "The paragraphs before a part's table.");

    public static final Setting<String> SUBJECT = row("subject", TEXT, "TEST")
            .affects(PRESENTATION)
            .keyOnly(RUN, "The test that the first page of a study of several parts judges.");

    // Published tables.
    public static final Setting<Settings> PUBLISHED =
            row("published", ValueType.TABLE, "FILE").keyOnly(STUDIES, "The printed figures to compare with.");
    public static final Setting<Boolean> AS_PUBLISHED = row("as-published", SWITCH, "")
            .flag(
                    Set.of(Command.RUN, Command.REPRODUCE),
                    "Apply each source's departures, so that the printed figures come back.")
            .keyOnly(STUDIES, "Apply the departures of the published source.");
    public static final Setting<Boolean> BOTH = row("both", SWITCH, "")
            .flag(Set.of(Command.REPRODUCE), "Run by default and as published, and count the agreement of each.");

    // Which data to read, and how.
    public static final Setting<String> DATA = row("data", TEXT.as(Kind.PATH), "FILE")
            .flag(RUN, "The data, if the file states a command on data.")
            .flag(VERIFY, "The data of the run, if they have moved.")
            .keyOnly(ON_DATA, "A CSV, TSV or xlsx file.");
    public static final Setting<List<String>> COLUMN = row("column", TEXTS, "NAMES")
            .alias("-c")
            .flag(
                    ON_DATA,
                    "Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold numbers.");
    public static final Setting<String> FROM =
            row("from", TEXT, "DATE").flag(ON_DATA, "The first date to use, such as 1990 or 2006Q3.");
    public static final Setting<String> TO = row("to", TEXT, "DATE").flag(ON_DATA, "The last date to use.");
    public static final Setting<Boolean> LOG = row("log", SWITCH, "").flag(ON_DATA, "Take natural logarithms.");
    public static final Setting<Integer> DIFF = row("diff", ValueType.count(100), "")
            .flag(ON_DATA, "Take differences, after --log. Give it twice for second differences.");
    public static final Setting<Boolean> CLOSE_GAPS =
            row("close-gaps", SWITCH, "").flag(ON_DATA, "Drop what is missing inside a series, such as holidays.");
    public static final Setting<List<String>> MISSING = row("missing", TEXTS, "CODE")
            .flag(ON_DATA, "A code for a missing value, or none. Codes such as -99.99 are usually detected.");
    public static final Setting<String> DECIMAL =
            row("decimal", TEXT, "MARK").flag(ON_DATA, "point or comma. This and the next seven are usually detected.");
    public static final Setting<String> SEPARATOR =
            row("separator", TEXT, "CHAR").flag(ON_DATA, "A character, or tab, space or none.");
    public static final Setting<String> ENCODING =
            row("encoding", TEXT, "NAME").flag(ON_DATA, "Such as utf-8 or windows-1254.");
    public static final Setting<String> SHEET =
            row("sheet", TEXT, "NAME").flag(ON_DATA, "A workbook's sheet, by name or number.");
    public static final Setting<String> HEADER =
            row("header", TEXT, "ROW").flag(ON_DATA, "The row that names the columns, or none.");
    public static final Setting<String> DATE_COLUMN =
            row("date-column", TEXT, "NAME").flag(ON_DATA, "The column of dates, or none.");
    public static final Setting<String> DATE_ORDER =
            row("date-order", TEXT, "ORDER").flag(ON_DATA, "dmy or mdy, for dates such as 01/02/2006.");
    public static final Setting<String> UNIT_COLUMN =
            row("unit-column", TEXT, "NAME").flag(ON_DATA, "The column that names a long panel's units, or none.");

    /** The rows above that say how to read the {@link #DATA}. */
    public static final List<Setting<?>> READING = List.copyOf(ALL.subList(ALL.indexOf(COLUMN), ALL.size()));

    // Tests on data.
    public static final Setting<String> BOOTSTRAP = row("bootstrap", TEXT, "SCHEME")
            .flag(
                    TEST,
                    "auto for serial correlation, changing variance and drift; residual-wild, sieve, wild, 'wild(order=2)', another that 'tauforge show TEST' lists, or none.")
            .flag(DIAGNOSE, "auto to bootstrap every test, whatever the checks find; or sieve, wild and the like.");
    public static final Setting<Inference.Checking> CHECKS = row(
                    "checks", ValueType.choice(Inference.Checking.class), "WHICH")
            .byDefault(Inference.Checking.AUTO)
            .flag(
                    and(TEST, Command.DIAGNOSE),
                    "none: do not look for a drift, a changing variance or the like, nor add robust p-values.");
    public static final Setting<Boolean> ASYMPTOTIC =
            row("asymptotic", SWITCH, "").flag(TEST, "Also give asymptotic p-values, where a test has them.");
    public static final Setting<Integer> DIFFERENCES = row("differences", integer(0, 2), "N")
            .byDefault(0)
            .flag(TEST, "1 also tests the first differences, and 2 the second; adds the order of integration.");
    public static final Setting<Multiplicity> ADJUST = row("adjust", ValueType.choice(Multiplicity.class), "METHOD")
            .flag(
                    TEST,
                    "holm, fdr or stepdown: adjust p-values across the series, or a panel's units. none gives the units' p-values alone.");
    public static final Setting<Boolean> DETAILS =
            row("details", SWITCH, "").flag(TEST, "Also show the regression behind each test.");
    public static final Setting<Boolean> SUMMARY =
            row("summary", SWITCH, "").flag(TEST, "Print only the summary: series down, tests across.");
    public static final Setting<String> DET = row("det", TEXT, "TERMS")
            .byDefault(Workflow.AUTO)
            .flag(DIAGNOSE, "constant or trend; auto takes a trend for each series that has one.");
    public static final Setting<String> TERMS =
            row("det", TEXT, "TERMS").byDefault("constant").flag(PERSISTENCE, "none, constant or trend.");
    public static final Setting<Double> CONFIDENCE =
            row("confidence", NUMBER, "LEVEL").byDefault(0.9).flag(PERSISTENCE, "The coverage of the intervals.");
    public static final Setting<String> LAGS = row("lags", TEXT, "RULE")
            .byDefault("aic")
            .flag(and(DIAGNOSE, Command.PERSISTENCE), "Lagged differences: a number, or a criterion.");
    public static final Setting<Double> LEVEL =
            row("level", NUMBER, "LEVEL").byDefault(0.05).flag(DIAGNOSE, "The level of every decision.");
    public static final Setting<List<Double>> LEVELS = row("levels", NUMBERS, "LEVELS")
            .flag(and(STUDIES, Command.EVALUATE), "By default 0.01,0.05,0.10 for critical values and 0.05 for rates.")
            .flag(and(TEST, Command.SURFACE), "The levels of the critical values; by default 0.01,0.05,0.10.");

    // Fits.
    public static final Setting<String> MODEL = row("model", TEXT, "MODEL")
            .byDefault("star")
            .flag(FIT, "estar, lstar or mlstar, with the options below; or star, the better of the first two.");
    public static final Setting<List<String>> ZERO =
            row("zero", TEXTS.as(Kind.NAMES), "NAMES").flag(FIT, "Coefficients to hold at zero, as in mu1,phi1_2.");
    public static final Setting<Integer> HOLDOUT = row("holdout", integer(Integer.MIN_VALUE, Integer.MAX_VALUE), "N")
            .flag(FIT, "How many last observations to forecast; by default a fifth, or 0 for none.");
    public static final Setting<Integer> MAX_ITERATIONS =
            row("max-iterations", integer(1, 100_000), "N").byDefault(500).flag(FIT, "For each starting point.");
    public static final Setting<Path> SAVE_PROCESS = row("save-process", PATH, "FILE")
            .affects(INVOCATION)
            .flag(FIT, "Write the fitted model as a process, for --process @FILE.");

    // Response surfaces.
    public static final Setting<Integer> DEGREE = row("degree", integer(1, SurfaceDesign.MAX_DEGREE), "N")
            .flag(SURFACE, "The highest power of 1/T, by default 3.");
    public static final Setting<String> SAVED_SURFACES = row("from", TEXT.as(Kind.PATH), "PATH")
            .flag(SURFACE, "Simulate nothing: look up the surfaces that --out saved in this folder or file.")
            .flag(VERIFY, "The saved surfaces of a look-up, if they have moved.");
    public static final Setting<List<Double>> OBSERVED =
            row("observed", NUMBERS, "VALUES").flag(SURFACE, "With --from: statistics to find p-values of.");
    public static final Setting<Boolean> EXTRAPOLATE = row("extrapolate", SWITCH, "")
            .flag(SURFACE, "With --from: answer, with a mark, outside the simulated range.");

    // Sample paths.
    public static final Setting<Integer> PATHS =
            row("paths", integer(1, 50_000_000), "N").byDefault(1).flag(GENERATE, "How many replications.");
    public static final Setting<Long> REPLICATION = row("replication", whole(1, Plan.MAX_REPLICATIONS), "N")
            .byDefault(1L)
            .flag(GENERATE, "The number of the first, from 1: replays any one alone.");
    public static final Setting<Boolean> NULL_DRAWS =
            row("null-draws", SWITCH, "").flag(GENERATE, "Use the draws that critical values are simulated from.");

    // Tests of one's own.
    public static final Setting<Settings> DEFINE = row("define", ValueType.TABLE.as(Kind.DEFINITIONS), "FILE")
            .alias("--study")
            .flag(
                    and(TESTING, Command.LIST, Command.SHOW),
                    "A test of your own as NAME.tf, or a study file whose own tests can then be named.");
    public static final Setting<List<String>> PLUGIN = row("plugin", TEXTS, "JAR")
            .flag(and(TESTING, Command.LIST, Command.SHOW, Command.VERIFY), "A jar with tests written in Java.");

    // How much to simulate, and where.
    public static final Setting<Long> REPLICATIONS = row("replications", whole(0, Plan.MAX_REPLICATIONS), "R")
            .alias("-R")
            .flag(and(SIMULATING, Command.REPRODUCE), "How many replications, such as 50000 or 1e6.");
    public static final Setting<Long> SEED = row("seed", whole(Long.MIN_VALUE, Long.MAX_VALUE), "N")
            .byDefault(Plan.DEFAULT_SEED)
            .flag(
                    and(SIMULATING, Command.REPRODUCE, Command.GENERATE),
                    "The same seed gives the same digits anywhere.");
    public static final Setting<Generator> GENERATOR = row("generator", ValueType.choice(Generator.class), "NAME")
            .byDefault(Generator.STANDARD)
            .flag(
                    and(SIMULATING, Command.REPRODUCE, Command.GENERATE),
                    "fast draws normal shocks several times as quickly, and gives other digits.");
    public static final Setting<Integer> THREADS = row("threads", integer(1, Runner.MAX_THREADS), "N")
            .affects(INVOCATION)
            .flag(
                    and(SIMULATING, Command.REPRODUCE, Command.VERIFY),
                    "By default one for each processor that may be used.");
    public static final Setting<Double> TARGET_SE = row("target-se", ValueType.POSITIVE, "SE")
            .flag(
                    and(STUDIES, Command.TEST, Command.DIAGNOSE),
                    "Run until each figure's standard error, on data each p-value's, is this small. --replications is then a cap.");
    public static final Setting<Boolean> DRY_RUN = row("dry-run", SWITCH, "")
            .affects(INVOCATION)
            .flag(
                    and(SIMULATING, Command.VERIFY),
                    "Print the plan with a measured estimate of time and memory, and stop.");
    public static final Setting<String> SHARD = row("shard", TEXT, "I/N")
            .affects(INVOCATION)
            .flag(and(SIMULATING, Command.VERIFY), "Run part I of N into --out, for 'tauforge merge'.");

    // Output.
    public static final Setting<String> TITLE = row("title", TEXT, "TEXT")
            .affects(PRESENTATION)
            .flag(and(TESTING, Command.PERSISTENCE), "The table's title.");
    public static final Setting<Style> STYLE = row("style", ValueType.choice(Style.class), "STYLE")
            .byDefault(Style.PLAIN)
            .affects(PRESENTATION)
            .flag(
                    and(STUDIES, Command.SURFACE, Command.REPORT),
                    "journal gives printed names and symbols, the best test in bold, and the standard errors in a note.");
    public static final Setting<String> LABEL = row("label", TEXT, "NAME")
            .affects(PRESENTATION)
            .flag(and(STUDIES, Command.SURFACE, Command.REPORT), "The table's label in LaTeX, such as tab:power.");
    public static final Setting<String> X_AXIS = row("x-axis", TEXT, "KEY")
            .affects(PRESENTATION)
            .flag(and(STUDIES, Command.REPORT), "The variable to plot the figures against, such as T or theta.");
    public static final Setting<Settings> TABLE = row("table", ValueType.TABLE, "")
            .affects(PRESENTATION)
            .keyOnly(and(STUDIES, Command.REPORT), "The table that holds rows and columns.");
    public static final Setting<List<String>> ROWS = row("rows", TEXTS.as(Kind.NAMES), "KEY")
            .within(TABLE)
            .flag(and(STUDIES, Command.REPORT), "The keys that label the rows of a study's table.");
    public static final Setting<List<String>> COLUMNS = row("columns", TEXTS.as(Kind.NAMES), "KEY")
            .within(TABLE)
            .flag(and(STUDIES, Command.REPORT), "The keys that label its columns.");
    public static final Setting<String> FORMAT = row("format", TEXT, "FORMAT")
            .affects(INVOCATION)
            .flag(SAVING, "text (the default), markdown, csv, json, latex, html; xlsx and docx with --out.")
            .flag(GENERATE, "csv, the only one.");
    public static final Setting<Integer> DIGITS = row("digits", integer(0, Table.MOST_DIGITS), "N")
            .affects(INVOCATION)
            .flag(SAVING, "Decimals in tables. By default they follow the standard error.");
    public static final Setting<Path> OUT = row("out", PATH, "DIR")
            .affects(INVOCATION)
            .flag(SAVING, "Also write the tables, results.csv and study.toml there. The same command then resumes.")
            .flag(VERIFY, "Another folder to keep the work in, so that it can be resumed or sharded.");
    public static final Setting<Boolean> FORCE = row("force", SWITCH, "")
            .affects(INVOCATION)
            .flag(and(SAVING, Command.VERIFY), "Replace what the folder of --out holds.");
    public static final Setting<Boolean> QUIET = row("quiet", SWITCH, "")
            .alias("-q")
            .affects(INVOCATION)
            .flag(and(SAVING, Command.GENERATE, Command.VERIFY), "Show no progress.");
    public static final Setting<Integer> FORMAT_VERSION = row("format-version", integer(1, Integer.MAX_VALUE), "N")
            .byDefault(1)
            .affects(PRESENTATION)
            .keyOnly(Command.MEASURES, "The version of the study file's format.");

    private Keys() {}

    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static List<Setting<?>> of(Command command) {
        return ALL.stream().filter(setting -> setting.isFor(command)).toList();
    }

    /** Returns the first row of a key. */
    static Optional<Setting<?>> named(String key) {
        return ALL.stream().filter(setting -> setting.key().equals(key)).findFirst();
    }

    public static List<String> affecting(Setting.Effect effect) {
        return ALL.stream()
                .filter(setting -> setting.effect() == effect)
                .map(Setting::key)
                .toList();
    }

    public static List<SettingDescription> describe(Command command) {
        return ALL.stream()
                .flatMap(setting -> setting.describe(command).stream())
                .toList();
    }

    private static <T> Setting<T> row(String key, ValueType<T> type, String label) {
        Setting<T> setting = new Setting<>(key, type, label);
        ALL.add(setting);
        return setting;
    }

    private static Set<Command> and(Set<Command> some, Command... more) {
        Set<Command> all = EnumSet.copyOf(some);
        Collections.addAll(all, more);
        return all;
    }
}
