package org.tauforge.internal.statistic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.bootstrap.ResidualSieve;
import org.tauforge.internal.statistic.bootstrap.Sieve;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.InPrint;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * A test as the catalogue holds it: its name, its description, its options, its null, and how to compute it.
 *
 * @param checkedAgainst what independent source its figures were compared with
 * @param remark what a user should know, such as that it is an adaptation; may be empty
 * @param paper how it stands to the paper that proposed it
 * @param nullProcess gives a call or equations for the process that critical values are simulated from
 * @param bootstraps its resampling schemes by name, the usual one first
 * @param bootstrapByDefault whether its null is not pivotal, so that the first scheme replaces a simulated null
 * @param robustness what distorts it, and the bootstrap {@code auto}
 * @param otherNull whether it tests something other than one unit root, though its null process is a random walk
 * @param takesUnbalanced whether, with some options, it takes a panel whose units have different dates
 * @param paysPerBatch whether each batch has a large fixed cost, as a call into another process does
 */
public record TestDefinition(
        String name,
        String title,
        String citation,
        String nullHypothesis,
        String alternative,
        String checkedAgainst,
        String remark,
        Paper paper,
        InPrint inPrint,
        Scope scope,
        List<Option<?>> options,
        Function<Options, String> nullProcess,
        Map<String, Function<Options, Resampler>> bootstraps,
        boolean bootstrapByDefault,
        Robustness robustness,
        boolean otherNull,
        Predicate<Options> takesUnbalanced,
        boolean paysPerBatch,
        BiFunction<Options, Batch, List<Output>> statistic) {

    /** What a test is applied to. */
    public enum Scope {
        SERIES,
        PANEL,
        SYSTEM
    }

    /** The names that other software gives to the shared options. */
    private static final Map<String, String> OTHER_NAMES =
            Map.of("maxlag", "max-lags", "max-lag", "max-lags", "select", "lags", "deterministic", "det");

    /** Starts the declaration of a unit root test on one series, whose null is a random walk. */
    public static Builder named(String name, String title) {
        return new Builder(name, title);
    }

    public List<String> optionNames() {
        return options.stream().map(Option::name).toList();
    }

    /** Returns the option that a user means. */
    public Option<?> option(String written) {
        List<String> names = optionNames();
        String meant = Names.find(written, names).orElse(OTHER_NAMES.getOrDefault(Names.fold(written), written));
        return options.get(names.indexOf(Refusals.within(name, () -> Names.require("option", meant, names))));
    }

    /** Checks settings, and returns them under their usual names and spellings. */
    public Assignments accept(Map<String, String> settings) {
        Map<String, String> accepted = new LinkedHashMap<>();
        settings.forEach((written, value) -> {
            Option<?> option = option(written);
            if (accepted.put(option.name(), Refusals.within(name, () -> option.accept(value))) != null) {
                throw new InvalidInputException(name + ": the option " + option.name() + " is set twice");
            }
        });
        return Assignments.of(accepted);
    }

    /** Sets the options for a simulation. */
    public ConfiguredTest configure(Map<String, String> settings) {
        return configure(settings, Option::byDefault);
    }

    /** Sets the options for real data, where some defaults differ. */
    public ConfiguredTest configureForData(Map<String, String> settings) {
        return configure(settings, Option::onData);
    }

    private ConfiguredTest configure(Map<String, String> settings, Function<Option<?>, @Nullable String> defaults) {
        Assignments accepted = accept(settings);
        Map<String, String> values = new LinkedHashMap<>();
        for (Option<?> option : options) {
            String value = accepted.containsKey(option.name()) ? accepted.get(option.name()) : defaults.apply(option);
            if (value != null) {
                values.put(option.name(), value);
            }
        }
        return new ConfiguredTest(this, new Options(Assignments.of(values)));
    }

    /** Collects the parts of a declaration; {@link #statistic} ends it. */
    public static final class Builder {
        private final String name;
        private final String title;
        private final List<Option<?>> options = new ArrayList<>();
        private final Map<String, Function<Options, Resampler>> bootstraps = new LinkedHashMap<>();
        private String citation = "";
        private String nullHypothesis = "the series has a unit root";
        private String alternative = "the series is stationary";
        private String checkedAgainst = "";
        private String remark = "";
        private Assignments papersOptions = Assignments.NONE;
        private boolean neverCompared;
        private InPrint inPrint = InPrint.USUAL;
        private Scope scope = Scope.SERIES;
        private Function<Options, String> nullProcess = unused -> "random-walk";
        private boolean bootstrapByDefault;
        private Robustness robustness = Robustness.usual(Builder::usualTerms);
        private boolean otherNull;
        private boolean paysPerBatch;
        private Predicate<Options> takesUnbalanced = unused -> false;

        private Builder(String name, String title) {
            this.name = name;
            this.title = title;
            sieves(true, unused -> List.of());
            removes(Builder::usualTerms);
        }

        public Builder by(String authorsAndYear) {
            citation = authorsAndYear;
            return this;
        }

        public Builder nullHypothesis(String words) {
            nullHypothesis = words;
            return this;
        }

        /** States a null other than one unit root, for a test that is simulated on a random walk all the same. */
        public Builder otherNull(String words) {
            otherNull = true;
            return nullHypothesis(words);
        }

        /** Says with which options a panel test reads each unit on its own dates. */
        public Builder takesUnbalanced(Predicate<Options> when) {
            takesUnbalanced = when;
            return this;
        }

        public Builder paysPerBatch(boolean pays) {
            paysPerBatch = pays;
            return this;
        }

        public Builder against(String words) {
            alternative = words;
            return this;
        }

        public Builder checkedAgainst(String words) {
            checkedAgainst = words;
            return this;
        }

        public Builder remark(String words) {
            remark = words;
            return this;
        }

        /** Names the options that make this the paper's test, as a call writes them: {@code trim=0.01, lags=tstat}. */
        public Builder papersOptions(String settings) {
            papersOptions = Refusals.within(
                    "Paper's options",
                    () -> Call.parse("paper(" + settings + ")").settings());
            return this;
        }

        /** Says that neither the paper's figures nor another program's version of the test could be compared with. */
        public Builder neverCompared() {
            neverCompared = true;
            return this;
        }

        public Builder inPrint(InPrint notation) {
            inPrint = notation;
            return this;
        }

        public Builder scope(Scope applied) {
            scope = applied;
            return this;
        }

        public Builder options(Option<?>... more) {
            options.addAll(List.of(more));
            return this;
        }

        /** Names the deterministic terms of the residual bootstraps' regression, where {@code det} does not tell. */
        public Builder removes(Function<Options, List<Term>> terms) {
            robustness = robustness.removing(terms);
            return bootstrap(
                            "residual-sieve",
                            options -> new ResidualSieve(false, terms.apply(options), ownLags(options)))
                    .bootstrap(
                            "residual-wild",
                            options -> new ResidualSieve(true, terms.apply(options), ownLags(options)));
        }

        /** Replaces the random walk, and drops the four sieve bootstraps, which impose a unit root. */
        public Builder nullProcess(Function<Options, String> process) {
            nullProcess = process;
            bootstraps.clear();
            return nullModel(NullModel.NONE);
        }

        /** Says what the null is, where its process does not tell. It comes after the process and any default bootstrap. */
        public Builder nullModel(NullModel model) {
            return robustness(usual -> usual.under(model));
        }

        /** Changes what the test is sensitive to, or its bootstrap {@code auto}. */
        public Builder robustness(UnaryOperator<Robustness> change) {
            robustness = change.apply(robustness);
            return this;
        }

        /** Makes the null white noise, and the sieve and wild bootstraps ones of the levels less the terms of {@code det}. */
        public Builder stationaryNull() {
            return stationaryNull(
                    "white-noise",
                    options -> options.find(Options.DET).map(Deterministic::terms).stream()
                            .toList());
        }

        /** Like {@link #stationaryNull()}, for any white noise, and a test that removes the best fitting of some trends. */
        public Builder stationaryNull(String process, Function<Options, List<List<Term>>> trends) {
            nullProcess(unused -> process);
            sieves(false, trends);
            // Nothing is differenced here, so the residual methods are the same two, and one name serves a mix of
            // tests.
            List.copyOf(bootstraps.entrySet())
                    .forEach(scheme -> bootstrap("residual-" + scheme.getKey(), scheme.getValue()));
            return nullModel(NullModel.STATIONARY);
        }

        /** Drops the bootstraps, for a test whose null they would not impose. */
        public Builder withoutBootstraps() {
            return nullProcess(nullProcess);
        }

        /** Adds a resampling scheme that users can ask for. */
        public Builder bootstrap(String scheme, Function<Options, Resampler> resampler) {
            bootstraps.put(scheme, resampler);
            return this;
        }

        /** Adds the resampling scheme that replaces a simulated null, and drops the schemes added before. */
        public Builder bootstrapByDefault(String scheme, Function<Options, Resampler> resampler) {
            bootstraps.clear();
            bootstrapByDefault = true;
            return nullModel(NullModel.NONE).bootstrap(scheme, resampler);
        }

        /** Like {@link #bootstrapByDefault}, but the schemes added before stay, and so do the checks on data. */
        public Builder firstBootstrap(String scheme, Function<Options, Resampler> resampler) {
            Map<String, Function<Options, Resampler>> others = new LinkedHashMap<>(bootstraps);
            Robustness checked = robustness;
            bootstrapByDefault(scheme, resampler);
            robustness = checked;
            bootstraps.putAll(others);
            return this;
        }

        public TestDefinition statistic(BiFunction<Options, Batch, List<Output>> statistic) {
            // Only a definition can check the paper's options, and give them their usual names.
            TestDefinition plain = build(Assignments.NONE, statistic);
            return build(Refusals.within("Paper's options", () -> plain.accept(papersOptions)), statistic);
        }

        private TestDefinition build(Assignments ofPaper, BiFunction<Options, Batch, List<Output>> statistic) {
            return new TestDefinition(
                    name,
                    title,
                    citation,
                    nullHypothesis,
                    alternative,
                    checkedAgainst,
                    remark,
                    new Paper(ofPaper, neverCompared),
                    inPrint,
                    scope,
                    List.copyOf(options),
                    nullProcess,
                    Collections.unmodifiableMap(new LinkedHashMap<>(bootstraps)),
                    bootstrapByDefault,
                    robustness,
                    otherNull,
                    takesUnbalanced,
                    paysPerBatch,
                    statistic);
        }

        /** A test without {@code det} may allow a trend, and one too many terms does no harm under the null. */
        private static List<Term> usualTerms(Options options) {
            return Stream.of(Deterministic.values())
                    .filter(det -> Names.of(det).equals(options.values().get(Options.DET.name())))
                    .findFirst()
                    .orElse(Deterministic.TREND)
                    .terms();
        }

        /** A test without lags of its own, such as Phillips and Perron's, allows for serial correlation in another way. */
        private static LagRule ownLags(Options options) {
            return options.find(Options.LAGS).isPresent() ? options.lagRule() : LagRule.BY_AIC;
        }

        private Builder sieves(boolean unitRoot, Function<Options, List<List<Term>>> trends) {
            return bootstrap("sieve", options -> new Sieve(unitRoot, false, trends.apply(options), LagRule.BY_AIC))
                    .bootstrap("wild", options -> new Sieve(unitRoot, true, trends.apply(options), LagRule.BY_AIC));
        }
    }
}
