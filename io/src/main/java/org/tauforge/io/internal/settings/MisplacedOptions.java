package org.tauforge.io.internal.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;

/** Says what to write when an option of a test is given as a setting, outside its call, or to the wrong test. */
public final class MisplacedOptions {
    private static final int MOST_NAMED = 3;

    /** The seasonal tests name their dummies in det. Other tests take them as season, beside these terms. */
    private static final Map<String, String> BESIDE_SEASONS = Map.of("det=cs", "", "det=cst", "det=trend, ");

    private MisplacedOptions() {}

    /** Refuses a key that is an option of a test, as in {@code test(y, "adf", lags=2)}. */
    static void refuseSetting(StudyFile file, String key) {
        Settings settings = file.settings();
        if (settings.has(key) && !(settings.tree().get(key) instanceof Map)) {
            // Another command's setting, such as model, is taken for an option only if a test that is named has it.
            boolean anyTest = Keys.named(key).isEmpty() || !settings.has(Keys.TESTS);
            advice(file.catalogue(), settings.get(Keys.TESTS), anyTest, key, String.join(", ", settings.texts(key)))
                    .ifPresent(advice -> {
                        throw settings.error(key, advice);
                    });
        }
    }

    /** Returns a more helpful refusal than a study's own, if a misplaced option is to blame. */
    public static InvalidInputException explain(StudyFile file, InvalidInputException refusal) {
        try {
            return file.settings().has(Keys.TESTS)
                    ? fault(file)
                            .map(advice -> file.settings().error(Keys.TESTS, advice))
                            .orElse(refusal)
                    : refusal;
        } catch (InvalidInputException another) {
            return refusal;
        }
    }

    private static Optional<String> fault(StudyFile file) {
        Catalogue catalogue = file.catalogue();
        List<String> tests = file.settings().get(Keys.TESTS);
        for (int j = 0; j < tests.size(); j++) {
            String[] sides = tests.get(j).split("=", 2);
            if (sides.length == 2 && !sides[0].contains("(")) {
                List<String> latestFirst = new ArrayList<>(tests.subList(0, j));
                Collections.reverse(latestFirst);
                String word = Names.quote(tests.get(j));
                return advice(catalogue, latestFirst, true, sides[0].strip(), sides[1].strip())
                        .map(advice -> word + ": " + advice);
            }
            Call call = Call.parse(tests.get(j));
            TestDefinition test = catalogue.get(call.name());
            for (Map.Entry<String, List<String>> option : call.arguments().entrySet()) {
                Optional<String> fault = option.getValue().stream()
                        .filter(value -> Numbers.parse(value).isEmpty()
                                && !file.settings().get(Keys.GRID).has(value))
                        .flatMap(value ->
                                wrongTest(
                                        catalogue,
                                        test,
                                        test.option(option.getKey()).name(),
                                        value)
                                        .stream())
                        .findFirst();
                if (fault.isPresent()) {
                    return fault;
                }
            }
        }
        return Optional.empty();
    }

    /** Words the refusal of a value that other tests take, as in {@code adf(det=cs)}. */
    private static Optional<String> wrongTest(Catalogue catalogue, TestDefinition test, String option, String value) {
        return refusal(test, option, value).flatMap(refusal -> {
            String terms = BESIDE_SEASONS.get(option + "=" + Names.fold(value));
            if (terms != null
                    && test.optionNames().contains("season")
                    && test.option(option).accepts("trend")) {
                return Optional.of(refusal + "\nFor seasonal dummies give the seasons in a year, as in '" + test.name()
                        + "(" + terms + "season=4)'");
            }
            List<String> calls = catalogue.names().stream()
                    .filter(name -> catalogue.get(name).optionNames().contains(option)
                            && refusal(catalogue.get(name), option, value).isEmpty())
                    .limit(MOST_NAMED)
                    .map(name -> Names.quote(Call.text(name, Map.of(option, value))))
                    .toList();
            return calls.isEmpty()
                    ? Optional.empty()
                    : Optional.of(refusal + "\nThat value is for another test, such as " + String.join(" or ", calls));
        });
    }

    private static Optional<String> refusal(TestDefinition test, String option, String value) {
        try {
            test.accept(Map.of(option, value));
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Gives the first of the named tests that has an option, or else any test that has it, with that option added. */
    private static Optional<String> advice(
            Catalogue catalogue, List<String> named, boolean anyTest, String option, String value) {
        return Stream.concat(named.stream(), catalogue.names().stream().filter(name -> anyTest))
                .map(Call::parse)
                .filter(call -> Names.find(option, catalogue.get(call.name()).optionNames())
                        .isPresent())
                .findFirst()
                .map(call -> {
                    Map<String, String> options = new LinkedHashMap<>();
                    call.arguments().forEach((name, values) -> options.put(name, listed(String.join(", ", values))));
                    options.put(Names.fold(option), listed(value));
                    return "this is an option of a test, so it goes in the call: write '"
                            + Call.text(call.name(), options) + "'";
                });
    }

    private static String listed(String values) {
        return values.contains(",") && !values.startsWith("[") ? "[" + values + "]" : values;
    }
}
