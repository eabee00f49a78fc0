package org.tauforge.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.InPrint;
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
            Refusals.within(name, () -> withOptions(builder, checker.scope(), nullProcess, script, parameters));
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
        Annotations annotations = new Annotations(script, comments);
        annotations.limitBootstraps(builder);
        Set<String> drawing = OwnBootstrap.drawing(definition);
        if (!script.lines(Script.Declaration.BOOTSTRAP).isEmpty()) {
            OwnBootstrap.requireFit(script.lines(Script.Declaration.BOOTSTRAP), checker.scope());
            builder.firstBootstrap(OwnBootstrap.NAME, options -> new OwnBootstrap(definition, options, drawing));
        } else if (definition.suitsUnbalanced()) {
            builder.takesUnbalanced(options -> true);
        }
        describe(builder.inPrint(InPrint.of(source.text())), comments);
        return builder.options(parameters.options().toArray(Option<?>[]::new))
                .statistic(annotations.around(definition));
    }

    /** Sets a null that may read the test's declared parameters, as in {@code arma(ar=rho)} or in its equations. */
    private static TestDefinition.Builder withOptions(
            TestDefinition.Builder builder,
            TestDefinition.Scope scope,
            String process,
            Script script,
            TestParameters parameters) {
        Call call = ProcessTemplate.isCall(process) ? Call.parse(process) : null;
        Script equations = call == null
                ? Refusals.within("null-process", () -> ProcessTemplate.ofEquations(process))
                        .script()
                : script;
        // A default that the equations give a parameter themselves wins over the test's.
        List<String> read = (call == null
                        ? equations.parameters().stream()
                                .filter(name -> !equations.declared().containsKey(name))
                        : call.settings().values().stream())
                .filter(script.declared()::containsKey)
                .toList();
        if (read.isEmpty()) {
            return UserNull.set(builder, scope, process);
        }
        read.forEach(parameters::use);
        Function<Assignments, String> text = given -> {
            Assignments values = given.withDefaults(script.defaults());
            return call == null
                    ? read.stream()
                            .map(name -> declaration(name, values, script))
                            .collect(Collectors.joining("\n", process + "\n", ""))
                    : Call.text(
                            call.name(), call.settings().mapped((option, value) -> values.getOrDefault(value, value)));
        };
        ProcessTemplate.process(text.apply(Assignments.NONE));
        return UserNull.describe(builder, process).nullProcess(options -> text.apply(options.values()));
    }

    /** Writes the line that gives a process one of the test's parameters. */
    private static String declaration(String name, Assignments values, Script script) {
        String value = values.find(name).orElseThrow();
        List<String> words = script.choices().getOrDefault(name, List.of());
        return words.isEmpty() || Numbers.parse(value).isPresent()
                ? "default " + name + " = " + value
                : "choice " + name + " = " + value + ", " + String.join(", ", words);
    }

    /** Returns the constants that a comment lists. Other words are no error, since older files may hold any comment. */
    private static <E extends Enum<E>> Stream<E> named(String words, E[] known) {
        List<String> listed = Stream.of(words.split(",", -1))
                .map(word -> Names.fold(word.strip()))
                .toList();
        return Stream.of(known).filter(constant -> listed.contains(Names.of(constant)));
    }

    /** Takes what {@code show} and reports say of a test from the comments at its top. */
    private static void describe(TestDefinition.Builder builder, List<String> comments) {
        Map<String, Consumer<String>> fields = Map.of(
                "Source:",
                builder::by,
                "Null:",
                builder::nullHypothesis,
                "Alternative:",
                builder::against,
                "Checked against:",
                builder::checkedAgainst,
                "Paper's options:",
                builder::papersOptions,
                "Paper's figures:",
                words -> {
                    if (Names.require("Paper's figures:", words, List.of("compared", NEVER_COMPARED))
                            .equals(NEVER_COMPARED)) {
                        builder.neverCompared();
                    }
                },
                "Null model:",
                words -> named(words, NullModel.values()).forEach(builder::nullModel),
                "Allows for:",
                words -> named(words, Distortion.values())
                        .forEach(harmless -> builder.robustness(usual -> usual.allowingFor(harmless))),
                "Note:",
                builder::remark);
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
