package org.tauforge.internal.compile;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.SourceText;

/** Makes a catalogue test of a text in the test language. */
public final class DefinedTest {
    private static final String NEVER_COMPARED = "never compared";
    private static final String TITLE = "User-defined";

    private DefinedTest() {}

    /**
     * Checks a text.
     *
     * @param title one to use in place of the comment on the first line; or null
     * @param nullProcess one to use in place of the text's own; or null
     */
    public static TestDefinition of(
            String name, SourceText source, TestLibrary library, @Nullable String title, @Nullable String nullProcess) {
        Script script = Script.parse(source);
        TestParameters parameters = new TestParameters(script, List.of());
        TestChecker checker = new TestChecker(name, script, parameters, library, false);
        Definition definition = checker.definition(source.start());
        List<String> comments = source.text()
                .replace("\ufeff", "")
                .strip()
                .lines()
                .takeWhile(line -> line.strip().startsWith("#"))
                .map(line -> line.strip().substring(1).strip())
                .toList();
        String heading =
                title != null ? title : comments.isEmpty() || comments.get(0).isEmpty() ? TITLE : comments.get(0);
        TestDefinition.Builder builder = UserNull.declare(name, heading, checker.scope());
        List<Script.Line> nulls = script.lines(Script.Declaration.NULL_PROCESS);
        if (nulls.size() > 1) {
            throw nulls.get(1).position().error("the test has a null process already");
        }
        if (nullProcess != null) {
            Refusals.within(name, () -> UserNull.set(builder, checker.scope(), nullProcess));
        } else if (!nulls.isEmpty()) {
            Script.Line line = nulls.get(0);
            Supplier<TestDefinition.Builder> set =
                    () -> withOptions(builder, checker.scope(), line.text(), script, parameters);
            // A refusal of equations has a line and a column of its own.
            if (ProcessTemplate.isCall(line.text())) {
                line.position().blaming(set);
            } else {
                Refusals.within(name, set);
            }
        }
        describe(builder, comments);
        return builder.options(parameters.options().toArray(Option<?>[]::new)).statistic(definition::open);
    }

    /** Sets a null whose call may take the test's declared parameters, as in {@code arma(ar=rho)}. */
    private static TestDefinition.Builder withOptions(
            TestDefinition.Builder builder,
            TestDefinition.Scope scope,
            String process,
            Script script,
            TestParameters parameters) {
        Call call = ProcessTemplate.isCall(process) ? Call.parse(process) : null;
        if (call == null
                || Collections.disjoint(
                        call.settings().values(), script.declared().keySet())) {
            return UserNull.set(builder, scope, process);
        }
        call.settings().values().stream().filter(script.declared()::containsKey).forEach(parameters::use);
        Function<Assignments, String> text = values -> {
            return Call.text(call.name(), call.settings().mapped((option, value) -> values.getOrDefault(value, value)));
        };
        ProcessTemplate.process(text.apply(script.defaults()));
        return UserNull.describe(builder, process).nullProcess(options -> text.apply(options.values()));
    }

    /** Takes what {@code show} and reports say of a test from the comments at its top. */
    private static void describe(TestDefinition.Builder builder, List<String> comments) {
        Map<String, Consumer<String>> fields = Map.of(
                "Source:", builder::by,
                "Null:", builder::nullHypothesis,
                "Alternative:", builder::against,
                "Checked against:", builder::checkedAgainst,
                "Paper's options:", builder::papersOptions,
                "Paper's figures:",
                        words -> {
                            if (Names.require("Paper's figures:", words, List.of("compared", NEVER_COMPARED))
                                    .equals(NEVER_COMPARED)) {
                                builder.neverCompared();
                            }
                        },
                "Note:", builder::remark);
        fields.forEach((label, field) -> {
            String words = comments.stream()
                    .filter(comment -> comment.startsWith(label))
                    .map(comment -> comment.substring(label.length()).strip())
                    .collect(Collectors.joining(" "));
            if (!words.isEmpty()) {
                field.accept(words);
            }
        });
    }
}
