package org.tauforge.internal.inference;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tauforge.api.Figure;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.study.Target;

/**
 * One statistic of a test on data.
 *
 * @param description what it is or tests, in words that follow its name; may be empty
 * @param flaw why it has no meaning in this sample; empty if it has one
 * @param asymptoticPValue NaN if the statistic has none, or is no follow-up and none was asked for
 * @param pValue the simulated one; empty for a follow-up statistic, and when nothing was simulated
 * @param criticalValues by level; empty when {@code pValue} is
 * @param robustPValue that of the bootstrap which a caution called for
 */
public record Outcome(
        String name,
        String description,
        String flaw,
        Output.Role role,
        Tail tail,
        double value,
        double asymptoticPValue,
        Optional<Figure> pValue,
        Map<Double, Figure> criticalValues,
        Optional<Figure> robustPValue) {

    /** Says whether the statistic has a null of its own, and so takes its asymptotic p-value. */
    public boolean isFollowUp() {
        return role == Output.Role.FOLLOW_UP;
    }

    /** Returns the p-value that counts for this statistic, or NaN if there is none. */
    public double probability() {
        return isFollowUp() ? asymptoticPValue : pValue.map(Figure::value).orElse(Double.NaN);
    }

    /** Returns the critical value at one of the levels that were simulated. */
    public double criticalValue(double level) {
        return Objects.requireNonNull(criticalValues.get(level)).value();
    }

    /** Returns "below" if no replication was as extreme as the statistic, "above" if all were, or the empty string. */
    public String bound() {
        return pValue.map(p -> p.value() < 1.5 * resolution() ? "below" : p.value() == 1 ? "above" : "")
                .orElse("");
    }

    /** Returns the least p-value that the simulation could give. */
    public double resolution() {
        return pValue.map(p -> 1.0 / (1 + p.replications() - p.failed())).orElse(Double.NaN);
    }

    /** Returns this with one more simulated figure: its p-value, or a critical value. */
    Outcome with(Target target, Figure figure) {
        Map<Double, Figure> critical = new LinkedHashMap<>(criticalValues);
        if (target instanceof Target.CriticalValue wanted) {
            critical.put(wanted.level(), figure);
        }
        Optional<Figure> p = target instanceof Target.PValue ? Optional.of(figure) : pValue;
        return new Outcome(name, description, flaw, role, tail, value, asymptoticPValue, p, critical, robustPValue);
    }

    Outcome withRobust(Figure figure) {
        return new Outcome(
                name,
                description,
                flaw,
                role,
                tail,
                value,
                asymptoticPValue,
                pValue,
                criticalValues,
                Optional.of(figure));
    }

    /** Returns this with its robust p-value in place of the usual one, if it has one. */
    public Outcome robust() {
        return robustPValue.isEmpty()
                ? this
                : new Outcome(
                        name,
                        description,
                        flaw,
                        role,
                        tail,
                        value,
                        asymptoticPValue,
                        robustPValue,
                        Map.of(),
                        robustPValue);
    }

    /** Says whether the robust p-value gives the other verdict at a level. */
    public boolean isOverturned(double level) {
        return (probability() <= level) != (robust().probability() <= level);
    }
}
