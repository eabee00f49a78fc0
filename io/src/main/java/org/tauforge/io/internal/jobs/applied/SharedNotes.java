package org.tauforge.io.internal.jobs.applied;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.table.Table;

/** Says each note of a report once: those that a reader of the summary needs stand under it, and any other where it first applies. */
final class SharedNotes {
    private final Map<String, Set<String>> testsByNote = new LinkedHashMap<>();
    private final Set<String> said = new HashSet<>();
    private final int tests;

    SharedNotes(List<TestResult> findings, Inference inference) {
        Map<String, List<TestResult>> byTest = findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.test().definition().name(), LinkedHashMap::new, Collectors.toList()));
        tests = byTest.size();
        for (FindingNotes.Topic topic : FindingNotes.Topic.values()) {
            byTest.forEach((test, own) -> FindingNotes.on(topic, own, inference)
                    .forEach(note -> testsByNote
                            .computeIfAbsent(note, unused -> new LinkedHashSet<>())
                            .add(test)));
        }
    }

    /** Returns the notes for the summary. One that does not hold for every test names those that it does. */
    List<String> notes() {
        return testsByNote.entrySet().stream()
                .map(note -> (note.getValue().size() < tests ? "For " + String.join(", ", note.getValue()) + ". " : "")
                        + note.getKey())
                .toList();
    }

    Table withoutRepeats(Table table) {
        List<String> fresh = table.notes().stream().filter(said::add).toList();
        said.addAll(testsByNote.keySet());
        return new Table(table.title(), table.stubs(), table.columns(), table.rows(), fresh);
    }
}
