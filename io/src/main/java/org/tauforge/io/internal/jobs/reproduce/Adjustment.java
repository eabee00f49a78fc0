package org.tauforge.io.internal.jobs.reproduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.DecisionRule;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.syntax.Call;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/**
 * A change to the study for some figures: a convention, which always holds, or a departure, which holds as published.
 *
 * @param test a call to simulate in place of the study's tests
 * @param variables grid variables to set, and through them options and parameters
 * @param rule a decision rule or numbers; empty to leave it
 * @param lookup another table to take critical values from
 * @param extraObservations how many more than the printed T to simulate
 * @param note the change in words; may be empty for a convention
 */
record Adjustment(
        Selector where,
        Optional<String> test,
        Map<String, String> variables,
        String rule,
        Optional<CriticalValueLookup> lookup,
        int extraObservations,
        String note) {
    private static final String CRITICAL_VALUES = "critical-values";
    private static final String EXTRA = "extra-observations";

    static Adjustment read(StudyFile study, Settings entry, PublishedFile file) {
        entry.allowOnly(List.of("where", Cell.TEST, "set", CRITICAL_VALUES, EXTRA, "note"));
        Settings set = entry.table("set");
        Map<String, String> variables = new LinkedHashMap<>();
        set.tree().keySet().forEach(name -> variables.put(name, Printed.normal(set.requiredText(name))));
        boolean looksUp = entry.tree().get(CRITICAL_VALUES) instanceof Map;
        String rule = looksUp ? "simulated" : String.join(",", entry.texts(CRITICAL_VALUES));
        entry.at(CRITICAL_VALUES, () -> DecisionRule.parse(rule));
        entry.text(Cell.TEST).ifPresent(call -> entry.at(Cell.TEST, () -> Call.parse(call)));
        return new Adjustment(
                Selector.where(entry, file),
                entry.text(Cell.TEST),
                variables,
                rule,
                looksUp ? Optional.of(new CriticalValueLookup(study, entry.table(CRITICAL_VALUES))) : Optional.empty(),
                entry.whole(EXTRA, 0, Dimensions.MAX_LENGTH).orElse(0L).intValue(),
                entry.text("note").orElse(""));
    }

    /** Refuses a flag that this would overrule: the user would take the figures for those of the flag. */
    void requireNoFlagIn(Settings study) {
        Settings grid = study.get(Keys.GRID);
        String reason = " is set for this figure by a published convention or departure; edit a copy of the study";
        if (!rule.isEmpty() && study.isOverridden(Keys.CRITICAL_VALUES.key())) {
            throw new InvalidInputException(Keys.CRITICAL_VALUES + reason);
        }
        variables.keySet().stream().filter(grid::isOverridden).findFirst().ifPresent(variable -> {
            throw new InvalidInputException(grid.place(variable) + reason);
        });
    }

    Study applyTo(Study study) {
        Study changed = rule.isEmpty() ? study : study.withCriticalValues(rule);
        if (test.isPresent()) {
            changed = changed.withTests(List.of(test.get()));
        }
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            changed = changed.withVariable(variable.getKey(), List.of(variable.getValue()));
        }
        if (extraObservations == 0) {
            return changed;
        }
        List<String> lengths = changed.grid().getOrDefault(Cell.LENGTH, List.of(Integer.toString(Grid.DEFAULT_LENGTH)));
        return changed.withVariable(
                Cell.LENGTH,
                lengths.stream()
                        .map(text -> Option.parseWhole(Cell.LENGTH, text, 1, Dimensions.MAX_LENGTH) + extraObservations)
                        .map(String::valueOf)
                        .toList());
    }
}
