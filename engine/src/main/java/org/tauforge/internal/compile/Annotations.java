package org.tauforge.internal.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Script;

/** What a test's text says beside its equations: its statistics' p-values and notes, and whether it can be bootstrapped. */
final class Annotations {
    private static final Pattern NOTE = Pattern.compile("Note on (\\S+): *(.+)");

    private final Script script;
    private final Set<String> followUps = new HashSet<>();
    private final Map<String, String> notes = new HashMap<>();

    /** Takes a script and the comments at its top, and refuses a line about something that is no statistic. */
    Annotations(Script script, List<String> comments) {
        this.script = script;
        List<String> statistics = script.lines().stream()
                .filter(line -> line.kind().namesStatistics())
                .map(Script.Line::name)
                .toList();
        Set<String> withPValue = new HashSet<>();
        for (Script.Line line : script.lines(Script.Declaration.P_VALUE)) {
            String name = line.name().substring(Script.P_VALUE_OF.length());
            if (!statistics.contains(name)) {
                throw line.position().error(Names.unknown("statistic", name, statistics));
            }
            withPValue.add(name);
        }
        for (Script.Line line : script.lines(Script.Declaration.FOLLOW_UP)) {
            if (!withPValue.contains(line.name()) || statistics.indexOf(line.name()) == 0) {
                throw line.position()
                        .error("a follow-up is a statistic after the main one, and needs a line 'p-value " + line.name()
                                + " = ...', since the simulated null is not its own");
            }
            followUps.add(line.name());
        }
        comments.stream()
                .map(NOTE::matcher)
                .filter(Matcher::matches)
                .forEach(note -> notes.merge(note.group(1), note.group(2), (first, more) -> first + " " + more));
    }

    void limitBootstraps(TestDefinition.Builder builder) {
        for (Script.Line line : script.lines(Script.Declaration.BOOTSTRAPS)) {
            if (!line.name().equals("none")) {
                throw line.position().error("write 'bootstraps none', or leave the line out for the usual ones");
            }
            builder.withoutBootstraps();
        }
    }

    /** Returns how to wire a definition, with what is said here added to its outputs. */
    BiFunction<Options, Batch, List<Output>> around(Definition definition) {
        return (options, batch) -> {
            Frequency.requireRoom(options, batch.length());
            return applyTo(definition.open(options, batch));
        };
    }

    /** Moves each p-value from among the outputs to its statistic. */
    private List<Output> applyTo(List<Output> outputs) {
        Map<String, Values> values = new HashMap<>();
        outputs.forEach(output -> values.put(output.name(), output.values()));
        return outputs.stream()
                .filter(output -> !output.name().startsWith(Script.P_VALUE_OF))
                .map(output -> annotated(output, values.get(Script.P_VALUE_OF + output.name())))
                .toList();
    }

    private Output annotated(Output output, @Nullable Values pValue) {
        Output judged = output;
        if (pValue != null) {
            judged = followUps.contains(output.name())
                    ? Output.followUp(output.name(), output.tail(), output.values(), pValue)
                    : output.withPValue(Output.ASYMPTOTIC, pValue);
        }
        String note = notes.get(output.name());
        return note == null ? judged : judged.describedAs(note);
    }
}
