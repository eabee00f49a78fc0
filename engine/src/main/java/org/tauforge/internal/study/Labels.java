package org.tauforge.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.study.Variables.Binding;
import org.tauforge.internal.syntax.Assignments;

/** Names the settings of a cell as output columns. Cells that differ must differ in these, since equal ones are merged. */
final class Labels {
    static final Set<String> RESERVED = Set.of(
            Cell.TEST,
            Cell.STATISTIC,
            Cell.LENGTH,
            Cell.UNITS,
            Cell.MEASURE,
            Cell.LEVEL,
            "value",
            "se",
            "replications",
            "failed");

    private final Map<String, String> labels = new LinkedHashMap<>();

    private Labels() {}

    /**
     * A plain name is never at odds with the test's option of that name, set or not; others go under {@code owner.name}.
     *
     * @param written the options that any test of the study sets
     */
    static Assignments of(
            TestDefinition definition,
            Binding test,
            Binding process,
            Optional<Binding> nullProcess,
            Set<String> written) {
        List<String> options = definition.optionNames();
        Predicate<String> belongsToTest =
                name -> options.contains(name) && !test.variables().containsKey(name);
        Labels all = new Labels();
        all.add(Cell.TEST, test.settings(), name -> false);
        all.add(
                "process",
                process.labels(),
                belongsToTest.or(
                        name -> written.contains(name) && !process.variables().containsKey(name)));
        test.variables().forEach(all.labels::putIfAbsent);
        process.variables().forEach((name, value) -> {
            if (!belongsToTest.test(name)) {
                all.labels.putIfAbsent(name, value);
            }
        });
        nullProcess.ifPresent(binding -> all.add("null-process", binding.variables(), belongsToTest));
        all.labels.remove(Cell.STATISTIC);
        return Assignments.of(all.labels);
    }

    private void add(String owner, Assignments settings, Predicate<String> taken) {
        settings.forEach((name, value) -> {
            boolean clashes = RESERVED.contains(name)
                    || taken.test(name)
                    || !labels.getOrDefault(name, value).equals(value);
            labels.put(clashes ? owner + "." + name : name, value);
        });
    }
}
