package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Examination;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.syntax.Call;
import org.tauforge.testing.Reference;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;
import org.tauforge.testing.Years;

/** The built-in tests in the test language, against values that other programs computed from real data. */
class WrittenReferenceTest {
    @TestFactory
    Stream<DynamicTest> matchesOtherPrograms() {
        return Reference.csv(Reference.file("reference/expected-modern.csv")).stream()
                .map(row -> DynamicTest.dynamicTest(row.get("call") + " on " + row.get("column"), () -> {
                    // Two searches for a logistic trend stop at slightly different points.
                    double tolerance = row.get("call").startsWith("lnv") ? 0.02 : 1e-7;
                    assertThat(Samples.apply(row.get("call"), Reference.data(row))
                                    .get(row.get("statistic")))
                            .isCloseTo(Double.parseDouble(row.get("value")), within(tolerance));
                }));
    }

    @TestFactory
    Stream<DynamicTest> theExamplesOfTheLanguageGiveTheirValues() {
        return Reference.csv(Reference.file("language/expected.csv")).stream()
                .map(row -> DynamicTest.dynamicTest(row.get("call") + " " + row.get("statistic"), () -> {
                    Call call = Call.parse(row.get("call"));
                    String text = Files.readString(Reference.file("language/" + call.name() + ".tf"));
                    ConfiguredTest test =
                            Written.catalogue(text).configure(row.get("call").replace(call.name(), "mine"));
                    double value = Double.parseDouble(row.get("value"));
                    String statistic = row.get("statistic");
                    assertThat(
                                    statistic.equals("p_value")
                                            ? pValue(test, Reference.data(row))
                                            : Samples.apply(test, Reference.data(row))
                                                    .get(statistic))
                            .isCloseTo(
                                    value,
                                    within(Double.parseDouble(row.get("tolerance")) * Math.max(1, Math.abs(value))));
                }));
    }

    private static double pValue(ConfiguredTest test, double[][] data) {
        List<Series> series = List.of(new Years("y", 1901, 1, data[0]));
        List<TestCall> calls =
                List.of(new TestCall(test.definition(), test.options().values(), List.of()));
        Examination examination = Examination.of("data", series, calls, Inference.of(40_000, 1));
        return examination
                .results(Runner.figures(examination.plans().get(0), 1))
                .get(0)
                .main()
                .probability();
    }
}
