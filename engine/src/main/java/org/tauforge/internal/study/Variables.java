package org.tauforge.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Combinations;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * The grid variables other than T and N, and how they reach the options of a call.
 *
 * <p>An option takes a variable that it names as its value. A variable that no call names sets every unset option or
 * parameter of its own name.
 */
final class Variables {
    /**
     * A call's options at one point of the grid.
     *
     * @param variables the variables that it took, with their values
     * @param labels the settings as a table shows them, where a formula keeps the names of its variables
     */
    record Binding(Assignments settings, Assignments variables, Assignments labels) {
        Binding(Assignments settings, Assignments variables) {
            this(settings, variables, settings);
        }

        /** Adds the variables taken to a refusal: one may have stood in for a word, as {@code trend} does in {@code det=trend}. */
        <T> T blaming(Supplier<T> check) {
            return variables.isEmpty() ? check.get() : Refusals.within("at " + Call.text("grid", variables), check);
        }
    }

    private final Map<String, List<String>> axes;
    private final Set<String> named = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> offered = new TreeSet<>();

    Variables(Map<String, List<String>> grid, List<Call> calls) {
        axes = new LinkedHashMap<>(grid);
        axes.keySet().removeAll(Set.of(Cell.LENGTH, Cell.UNITS));
        axes.forEach((name, values) -> {
            if (values.isEmpty() || (Labels.RESERVED.contains(name) && !name.equals(Cell.STATISTIC))) {
                throw new InvalidInputException("the grid variable " + Names.quote(name)
                        + (values.isEmpty() ? " has no values" : " has the name of an output column; rename it"));
            }
        });
        calls.forEach(call -> call.arguments().values().forEach(named::addAll));
    }

    List<Assignments> points() {
        return Combinations.of(axes);
    }

    /** Binds a call. With {@code always}, a variable sets the option of its name even if some call names it. */
    List<Binding> bind(Call call, Collection<String> options, boolean always, Assignments point) {
        offered.addAll(options);
        List<Binding> bindings = new ArrayList<>();
        for (Assignments written : call.expand()) {
            Map<String, String> settings = new LinkedHashMap<>(written);
            Map<String, String> taken = new LinkedHashMap<>();
            point.forEach((variable, value) -> {
                written.forEach((option, text) -> {
                    if (text.equals(variable)) {
                        settings.put(option, value);
                        taken.put(variable, value);
                    }
                });
                if (options.contains(variable)
                        && (always || !named.contains(variable))
                        && Names.find(variable, written.keySet()).isEmpty()) {
                    settings.put(variable, value);
                    taken.put(variable, value);
                }
            });
            used.addAll(taken.keySet());
            bindings.add(new Binding(Assignments.of(settings), Assignments.of(taken)));
        }
        return bindings;
    }

    /** Notes that a call names these variables within a formula. */
    void noteNamed(Set<String> names) {
        named.addAll(names);
    }

    /** Returns the values at a point of those names that are variables, which so count as used. */
    Assignments take(Set<String> names, Assignments point) {
        Assignments taken = point.only(names);
        used.addAll(taken.keySet());
        return taken;
    }

    /** Refuses a variable that is used beside none of a study's processes. */
    static void requireAllUsed(List<Variables> uses) {
        for (String variable : uses.get(0).axes.keySet()) {
            if (uses.stream().noneMatch(each -> each.used.contains(variable))) {
                Set<String> offered = new TreeSet<>();
                uses.forEach(each -> offered.addAll(each.offered));
                offered.addAll(Set.of(Cell.LENGTH, Cell.UNITS));
                offered.remove(variable);
                String near = Names.find(variable, offered)
                        .or(() -> Names.nearest(variable, offered))
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse("");
                throw new InvalidInputException(
                        "no test or process uses the grid variable " + Names.quote(variable) + near);
            }
        }
    }
}
