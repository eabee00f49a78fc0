package org.tauforge.internal.catalogue.panel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.panel.Calibration;
import org.tauforge.internal.statistic.panel.UnitTest;
import org.tauforge.internal.statistic.panel.Units;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;

/**
 * The option {@code test} of a panel test that combines any unit root test of a catalogue, as in
 * {@code ips(test=fourier-df(k=2), det=trend)}. The panel test's {@code det}, {@code lags} and {@code max-lags} pass to it.
 */
final class UnitTestOption {
    private static final List<Option<?>> PASSED_ON = List.of(Options.DET, Options.LAGS, Options.MAX_LAGS);
    private static final String STATISTIC = "statistic";

    private record Choice(TestDefinition test, Assignments settings, Optional<String> statistic) {}

    /** Release 1.0.0 wrote these names in its output however they were typed. */
    private static final Map<String, String> SPELLINGS = Map.of("adf", "adf", "df-gls", "df-gls", "kss", "kss");

    private final Function<String, TestDefinition> catalogue;
    private final Option<Choice> option = Option.of(
                    "test",
                    "the unit root test on each unit, with any options of its own: kss, fourier-df(k=2), or yours",
                    "adf",
                    this::parse)
            .spelled(SPELLINGS);

    UnitTestOption(Function<String, TestDefinition> catalogue) {
        this.catalogue = catalogue;
    }

    /** Starts the declaration of a panel test with this option, and those that go with it. */
    TestDefinition.Builder declare(String name, String title) {
        return PanelDefinition.declare(name, title, options -> get(options).walks())
                .options(PASSED_ON.toArray(Option<?>[]::new))
                .options(option, Units.DEMEAN, Calibration.PANELS)
                .takesUnbalanced(options -> true);
    }

    UnitTest get(Options options) {
        Choice choice = options.get(option);
        Assignments settings = choice.settings();
        for (Option<?> shared : PASSED_ON) {
            String value = options.values().get(shared.name());
            if (value != null && choice.test().optionNames().contains(shared.name())) {
                settings = settings.with(shared.name(), value);
            } else if (value != null && !value.equals(shared.byDefault()) && !value.equals(shared.onData())) {
                throw new InvalidInputException(choice.test().name() + " has no option " + shared.name());
            }
        }
        ConfiguredTest test = choice.test().configure(settings);
        return new UnitTest(test, choice.statistic(), walks(test));
    }

    private Choice parse(String text) {
        Call call = Call.parse(text);
        TestDefinition test = catalogue.apply(call.name());
        if (test.scope() != TestDefinition.Scope.SERIES) {
            throw new InvalidInputException(
                    test.name() + " tests several series together; name a test of one series, such as adf");
        }
        Assignments written = call.settings();
        String key = Names.find(STATISTIC, written.keySet()).orElse(STATISTIC);
        Assignments settings = test.accept(written.without(key));
        for (Option<?> shared : PASSED_ON) {
            if (settings.containsKey(shared.name())) {
                throw new InvalidInputException(
                        "write " + shared.name() + " beside test=, not inside the brackets of " + test.name());
            }
        }
        return new Choice(test, settings, written.find(key));
    }

    /** Returns the panel of independent copies of a test's null, which must be a random walk. */
    private static String walks(ConfiguredTest test) {
        TestDefinition definition = test.definition();
        String process = definition.nullProcess().apply(test.options());
        if (!definition.otherNull() && ProcessTemplate.isCall(process)) {
            Call call = Call.parse(process);
            if (Names.fold(call.name()).equals(UnitTest.RANDOM_WALK)
                    && Set.of("drift").containsAll(call.arguments().keySet())) {
                return Call.text(UnitTest.WALKS, call.settings());
            }
        }
        throw new InvalidInputException(definition.name() + " cannot be the test on each unit: its null is that "
                + definition.nullHypothesis() + ", but the panel's is that every unit is a random walk. Name a test of"
                + " that null, such as adf");
    }
}
