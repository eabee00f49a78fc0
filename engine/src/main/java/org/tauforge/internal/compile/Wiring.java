package org.tauforge.internal.compile;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Budget;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Script;

/** One definition at one setting of its options, on one thread's batch. */
final class Wiring {
    private static final int MAX_OBJECTS = 500_000;
    private static final long MAX_ROWS = 100_000_000;

    private final Definition definition;
    private final Options options;
    private final Batch batch;
    private final Rows rows;
    private final double workBefore;
    private final long rowsBefore;
    private final int objectsBefore;
    private final UnaryOperator<Values> version;
    private final @Nullable Resample resample;

    /** {@code version} moves the simulated tables behind some values, or leaves them: see {@link Calibrated#through}. */
    Wiring(Definition definition, Options options, Batch batch, UnaryOperator<Values> version) {
        this(definition, options, batch, version, null);
    }

    private Wiring(
            Definition definition,
            Options options,
            Batch batch,
            UnaryOperator<Values> version,
            @Nullable Resample resample) {
        this.resample = resample;
        this.version = version;
        this.definition = definition;
        this.options = options;
        this.batch = batch;
        rows = new Rows(batch, !definition.isShorthand());
        workBefore = batch.budget().work();
        rowsBefore = batch.budget().rows();
        objectsBefore = batch.budget().objects();
    }

    /** Returns this definition and these options, for lanes that hold resamples. */
    Wiring of(Resample drawn) {
        return new Wiring(definition, options, batch, version, drawn);
    }

    @Nullable
    Resample resample() {
        return resample;
    }

    Definition definition() {
        return definition;
    }

    Rows rows() {
        return rows;
    }

    /** Returns some values, with their simulated table moved in this wiring's way if they have one. */
    Values version(Values values) {
        return version.apply(values);
    }

    /** Returns a word, or the value of a parameter if it is set. */
    Optional<Value> setting(Node.Setting setting) {
        if (setting.type() == Type.TERMS) {
            return Optional.of(new Value.Terms(
                    options.exogenous().stream().<Value>map(Value.Wave::new).toList()));
        }
        return Optional.ofNullable(setting.named() ? options.values().get(setting.text()) : setting.text())
                .map(text -> {
                    OptionalDouble number = Numbers.parse(text);
                    return number.isPresent()
                            ? new Value.Known(number.getAsDouble())
                            : new Value.Word(text, setting.site());
                });
    }

    /** Says whether a node only passes on an option that has no value, and needs none. */
    boolean isLeftUnset(Node node) {
        return node instanceof Node.Setting setting
                && definition.optional().contains(setting.text())
                && setting(setting).isEmpty();
    }

    /** Returns the variable that holds the default of a parameter which is not set, or refuses. */
    String computedDefault(Node.Setting parameter) {
        String name = parameter.text();
        if (definition.variables().containsKey(name)) {
            return name;
        }
        if (definition.outlets().stream()
                .anyMatch(
                        outlet -> outlet.name().equals(name) && !outlet.value().contains(parameter::equals))) {
            throw parameter
                    .site()
                    .position()
                    .error(Names.quote(name) + " only labels a result; to calculate with it, give '" + name
                            + " = ...' a line of its own");
        }
        String remedy = definition.isShorthand()
                ? "add 'parameters = { " + name + " = ... }'"
                : "add a line 'default " + name + " = ...'";
        Set<String> known = new TreeSet<>(definition.variables().keySet());
        known.removeIf(other -> other.contains(Script.Function.MARK));
        known.addAll(options.values().keySet());
        throw parameter
                .site()
                .position()
                .error("the parameter " + Names.quote(name) + " has no value; set it in the call or the grid, or "
                        + remedy + Names.suggestion(name, known));
    }

    /** Refuses a definition that has grown too large to hold. */
    void requireRoom(Site site) {
        Budget budget = batch.budget();
        if (budget.objects() - objectsBefore > MAX_OBJECTS || budget.rows() - rowsBefore > MAX_ROWS) {
            throw site.position()
                    .error("at T = " + batch.length() + " the test is past the limit of " + Numbers.grouped(MAX_OBJECTS)
                            + " derived values, or of " + Numbers.grouped(MAX_ROWS) + " rows in all its series");
        }
    }

    void requireWithinLimits(Site site) {
        requireRoom(site);
        requireAffordable(batch.budget().work() - workBefore, site);
    }

    void requireAffordable(double work, Site site) {
        if (!(work <= Definition.MAX_WORK)) {
            throw site.position()
                    .error(String.format(
                            Locale.ROOT,
                            "at T = %d one replication would take about %.1e operations, past the limit of %.0e;"
                                    + " search fewer points, as with a step in a..b:step",
                            batch.length(),
                            work,
                            Definition.MAX_WORK));
        }
    }
}
