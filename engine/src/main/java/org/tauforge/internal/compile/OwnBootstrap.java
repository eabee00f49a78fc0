package org.tauforge.internal.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.functions.Draw;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;

/**
 * The resampling scheme that a test's {@code bootstrap} lines describe.
 *
 * @param drawing the names whose values differ from resample to resample
 */
record OwnBootstrap(Definition definition, Options options, Set<String> drawing) implements Resampler.Wired {
    static final String NAME = "own";

    private static final String ONLY = Script.RESAMPLE_OF + "y";
    private static final String EACH = ONLY + "[i]";

    /** Returns the names that read a draw, and refuses one that anything but a bootstrap reads. */
    static Set<String> drawing(Definition definition) {
        Set<String> names = new HashSet<>();
        for (int known = -1; known < names.size(); ) {
            known = names.size();
            definition.variables().values().stream()
                    .filter(variable -> draws(variable.value(), definition, names))
                    .forEach(variable -> names.add(variable.name()));
        }
        BiConsumer<Node, Position> refuse = (value, position) -> {
            if (draws(value, definition, names)) {
                throw position.error(
                        "this reads a draw, but the data are given; only what a line 'bootstrap y = ...' reads may draw");
            }
        };
        definition.outlets().forEach(outlet -> refuse.accept(outlet.value(), outlet.position()));
        definition.requirements().forEach(need -> refuse.accept(need.condition(), need.position()));
        List<Definition.Variable> lines = lines(definition);
        if (!lines.isEmpty() && lines.stream().map(Definition.Variable::name).noneMatch(names::contains)) {
            throw lines.get(0)
                    .position()
                    .error("this bootstrap draws nothing; use draw(e), or a line such as z[t] ~ normal(0, 1)");
        }
        return Set.copyOf(names);
    }

    /** Refuses a line for series that the test does not have. */
    static void requireFit(List<Script.Line> lines, TestDefinition.Scope scope) {
        boolean isSingle = scope == TestDefinition.Scope.SERIES;
        for (Script.Line line : lines) {
            if (isSingle != line.name().equals(ONLY)) {
                throw line.position()
                        .error(
                                isSingle
                                        ? "this test has one series; write 'bootstrap y = ...'"
                                        : "this test has several series; write 'bootstrap y1 = ...' and so on, or 'bootstrap y[i] = ...'");
            }
        }
    }

    boolean draws(Node node) {
        return draws(node, definition, drawing);
    }

    private static boolean draws(Node node, Definition definition, Set<String> names) {
        return node.contains(part -> part instanceof Node.Draw
                || (part instanceof Node.Read read && names.contains(read.variable()))
                || (part instanceof Node.Element element && names.contains(element.variable()))
                || (part instanceof Node.Setting setting && setting.named() && names.contains(setting.text()))
                || (part instanceof Node.Call call
                        && (names.contains(call.function())
                                || definition.functions().get(call.function()) instanceof Draw)));
    }

    private static List<Definition.Variable> lines(Definition definition) {
        return definition.variables().values().stream()
                .filter(variable -> variable.name().startsWith(Script.RESAMPLE_OF))
                .toList();
    }

    @Override
    public Resampler.InLanes wire(Batch samples) {
        Wiring data = new Wiring(definition, options, samples, UnaryOperator.identity());
        ResampleDraws draws = new ResampleDraws(definition, samples);
        int units = samples.dimensions().units();
        int size = samples.length() * samples.width();
        Values series = Estimated.rows(new Lowering(data), units * samples.length(), scope -> {
            Resample resample = new Resample(this, data, draws);
            Lowering drawn = scope.in(data.of(resample));
            List<Signal> all = IntStream.rangeClosed(1, units)
                    .mapToObj(unit -> series(drawn, unit))
                    .toList();
            resample.close();
            return new Value.Lanes(
                    units == 1
                            ? all.get(0)
                            : samples.rows(units * samples.length(), out -> {
                                for (int unit = 0; unit < units; unit++) {
                                    System.arraycopy(all.get(unit).get(), 0, out, unit * size, size);
                                }
                            }));
        });
        data.requireWithinLimits(new Site(lines(definition).get(0).position()));
        return (lanes, count, out) -> {
            draws.next(lanes, count);
            double[] all = series.get();
            for (int unit = 0; unit < units; unit++) {
                System.arraycopy(all, unit * size, out[unit], 0, size);
            }
        };
    }

    /** Wires the resample of one series, counted from 1. */
    private Signal series(Lowering scope, int unit) {
        Definition.Variable line = Stream.of(ONLY + unit, EACH, ONLY)
                .filter(definition.variables()::containsKey)
                .findFirst()
                .map(definition::variable)
                .orElseThrow(() -> lines(definition)
                        .get(0)
                        .position()
                        .error("the bootstrap has no line for y" + unit
                                + "; add one, or 'bootstrap y[i] = y[i]' to keep the other series as they are"));
        Signal x = scope.rows().signal(scope.named(line.name(), unit));
        if (x.firstRow() > 0 || Rows.length(x) < scope.batch().length()) {
            throw line.position()
                    .error("a resample needs rows 1 to " + scope.batch().length() + ", but this has rows "
                            + (x.firstRow() + 1) + " to " + Rows.length(x)
                            + "; fill the others, as in if(t == 1, 0, e)");
        }
        return x;
    }
}
