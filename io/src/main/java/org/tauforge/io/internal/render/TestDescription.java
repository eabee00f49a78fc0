package org.tauforge.io.internal.render;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.catalogue.Bibliography;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.syntax.Names;

/** A test in words: its hypotheses, statistics and options. */
public final class TestDescription {
    private static final int SHOWN_LENGTH = 200;

    private final StringBuilder text = new StringBuilder();

    private TestDescription() {}

    public static String of(TestDefinition test) {
        TestDescription description = new TestDescription();
        description.summary(test);
        description.options(test);
        return description.text + references(String.join("; ", test.citation(), test.checkedAgainst(), test.remark()));
    }

    /** Returns the text of a study or a process, followed by the references of the papers that it cites, as comments. */
    public static String withReferences(String source) {
        String references = references(source);
        return references.isEmpty() ? source : beneath(source, references.strip());
    }

    private static String references(String cited) {
        List<String> references = Bibliography.referencesIn(cited);
        return references.isEmpty() ? "" : "\nReferences\n  " + String.join("\n  ", references) + "\n";
    }

    /** Returns a test's equations with its description as comments, so that the whole is a file to copy and change. */
    public static String beneath(String equations, String description) {
        return equations.strip() + "\n\n"
                + description.lines().map(line -> ("# " + line).strip() + "\n").collect(Collectors.joining());
    }

    private void summary(TestDefinition test) {
        ConfiguredTest usual = test.configure(Map.of());
        text.append(test.name()).append(": ").append(test.title()).append("\n\n");
        field("Source", test.citation());
        field("Null", test.nullHypothesis());
        field("Alternative", test.alternative());
        outputs(usual);
        field("Null process", test.nullProcess().apply(usual.options()));
        field(
                "Bootstraps",
                String.join(", ", test.bootstraps().keySet())
                        + (test.bootstrapByDefault() ? " (used by default)" : ""));
        field("Bootstrap auto", usual.autoMethod().orElse(""));
        field("Sensitive to", Distortion.inWords(List.copyOf(test.robustness().sensitivities(usual.options()))));
        field("Checked against", test.checkedAgainst());
        field("Paper", test.configureForData(Map.of()).caveat());
        field("Note", test.remark());
    }

    private void options(TestDefinition test) {
        text.append("\nOptions\n");
        for (Option<?> option : test.options()) {
            String onData = option.onData() == null || option.onData().equals(option.byDefault())
                    ? ""
                    : "; " + option.onData() + " on data";
            field(
                    option.name(),
                    option.description()
                            + (option.byDefault() == null ? "" : " (default " + option.byDefault() + onData + ")"));
        }
        field(
                Cell.STATISTIC,
                "the statistics that a study covers: a name, a list, or all; moments also takes an estimate");
    }

    private void outputs(ConfiguredTest test) {
        int units = test.definition().scope() == TestDefinition.Scope.SERIES ? 1 : Grid.DEFAULT_SYSTEM_UNITS;
        List<Output> outputs;
        try {
            outputs = test.outputs(new Dimensions(SHOWN_LENGTH, units));
        } catch (InvalidInputException e) {
            // A user's test may have a parameter without a default, or read more series.
            field(
                    "Statistics",
                    "not listed, since "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            return;
        }
        field(
                "Statistics",
                outputs.stream()
                        .filter(Output::isStatistic)
                        .map(output -> output.name() + " ("
                                + (output.tail() == Tail.BOTH ? "both tails" : Names.of(output.tail()) + " tail")
                                + (output.role() == Output.Role.MAIN ? ")" : ", on request)"))
                        .collect(Collectors.joining(", ")));
        field(
                "Estimates",
                outputs.stream()
                        .filter(output -> output.role() == Output.Role.ESTIMATE)
                        .map(output -> output.ofUnit() == null
                                ? output.name()
                                : output.ofUnit().estimate() + "_i")
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    private void field(String label, String value) {
        if (!value.isEmpty()) {
            text.append(String.format(
                    Locale.ROOT, "  %-16s %s\n", label, value.strip().replace("\n", "; ")));
        }
    }
}
