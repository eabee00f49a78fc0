package org.tauforge.io.internal.jobs.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Integration;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;

/**
 * A test as an evaluation enters it: with one value for each option, and one statistic.
 *
 * @param options those that are set, with the statistic if the test has several
 */
record Entrant(TestDefinition definition, Assignments options) {
    /** Tests are compared like with like: a rival takes these options from the test, unless it sets its own. */
    private static final Set<String> SHARED =
            Set.of(Options.DET.name(), Options.LAGS.name(), Options.MAX_LAGS.name(), "k");

    private static final Pattern OF_UNIT_ROOTS = Pattern.compile("unit root|stationar|data come from");

    /** Of a list of values it takes the first, and of several statistics too. */
    static Entrant of(Call call, Catalogue catalogue) {
        TestDefinition definition = catalogue.get(call.name());
        Assignments written = call.expand().get(0);
        Entrant plain = new Entrant(definition, definition.accept(written.without(Cell.STATISTIC)));
        return written.find(Cell.STATISTIC)
                .filter(name -> !name.equalsIgnoreCase("all"))
                .or(() -> Optional.of(plain.statistic())
                        .filter(first -> plain.mainStatistics().size() > 1))
                .map(name -> plain.with(Cell.STATISTIC, name))
                .orElse(plain);
    }

    String statistic() {
        return options.find(Cell.STATISTIC)
                .or(() -> mainStatistics().stream().findFirst())
                .orElseThrow(() -> new InvalidInputException(
                        definition.name() + " reports estimates, and has no statistic to test with"));
    }

    private List<String> mainStatistics() {
        int units = switch (definition.scope()) {
            case SERIES -> 1;
            case PANEL -> Grid.DEFAULT_PANEL_UNITS;
            case SYSTEM -> Grid.DEFAULT_SYSTEM_UNITS;
        };
        return test().outputs(new Dimensions(Grid.DEFAULT_LENGTH, units)).stream()
                .filter(output -> output.role() == Output.Role.MAIN)
                .map(Output::name)
                .toList();
    }

    ConfiguredTest test() {
        return definition.configure(options.without(Cell.STATISTIC));
    }

    String call() {
        return Call.text(definition.name(), options);
    }

    Entrant with(String option, String value) {
        return new Entrant(definition, options.with(option, value));
    }

    boolean takes(String option, String value) {
        return definition.optionNames().contains(option)
                && definition.option(option).accepts(value);
    }

    /** Returns it with the options that it shares with another set as they are there, even if by default. */
    Entrant like(Entrant other) {
        Entrant alike = this;
        for (Map.Entry<String, String> option :
                other.test().options().values().only(SHARED).entrySet()) {
            String name = option.getKey();
            if (!options.containsKey(name)
                    && takes(name, option.getValue())
                    && !option.getValue().equals(definition.option(name).byDefault())) {
                alike = alike.with(name, option.getValue());
            }
        }
        return alike;
    }

    /** Returns it with its lags chosen as on data, unless they are set. Correlated errors would be no fair trial otherwise. */
    Entrant choosingLags() {
        String lags = Options.LAGS.name();
        return options.containsKey(lags)
                ? this
                : definition
                        .configureForData(test().options().values().without(lags))
                        .options()
                        .values()
                        .find(lags)
                        .map(rule -> with(lags, rule))
                        .orElse(this);
    }

    String ownNull() {
        return definition.nullProcess().apply(test().options());
    }

    /** Returns the tables of evaluation.toml that apply to it, the most general first. */
    List<String> kinds() {
        ConfiguredTest test = test();
        String process =
                ProcessTemplate.isCall(ownNull()) ? Call.parse(ownNull()).name() : "";
        boolean isOwn = !Catalogue.standard().names().contains(definition.name());
        boolean ofUnitRoots = Integration.hasSay(test)
                || (isOwn
                        && OF_UNIT_ROOTS.matcher(definition.nullHypothesis()).find()
                        && !Integration.isAgainstBubbles(test));
        String kind = test.nullProcess().model().hasMemory() ? "unit-root" : "stationarity";
        return switch (definition.scope()) {
            case SERIES -> ofUnitRoots ? List.of(kind) : List.of("other", process);
            // A test that is given the common factor needs panels that hold it, as its own null does.
            case PANEL -> List.of("panel", ofUnitRoots && !process.equals("panel-factor") ? "panel-" + kind : "other");
            case SYSTEM -> List.of("other");
        };
    }
}
