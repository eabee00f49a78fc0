package org.tauforge.io.internal.jobs.reproduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.compare.Claim;
import org.tauforge.internal.compare.Precision;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** What a study's {@code published} key says: the printed figures, how they were made, and why some are off. */
public final class Publication {
    static final String KEY = Keys.PUBLISHED.key();
    static final String FIGURES = "figures";
    static final String UNEXPLAINED = "unexplained";

    private static final String TRUE_SIZE = "true-size";
    private static final long USUAL_REPLICATIONS = 10_000;

    private record TestResult(Selector where, String note) {}

    private final PublishedFile file;
    private final boolean asPublished;
    private final boolean trueSizes;
    private final long assumedReplications;
    private final Map<String, String> citations = new HashMap<>();
    private final List<Adjustment> conventions = new ArrayList<>();
    private final List<Adjustment> departures = new ArrayList<>();
    private final List<TestResult> findings = new ArrayList<>();

    public Publication(StudyFile study) {
        Settings top = study.settings();
        boolean detailed = top.tree().get(KEY) instanceof Map;
        Settings settings = detailed ? top.table(KEY) : Settings.of(Map.of());
        settings.allowOnly(
                List.of(FIGURES, "replications", TRUE_SIZE, "sources", "convention", "departure", "finding"));
        file = detailed ? PublishedFile.named(study, settings, FIGURES) : PublishedFile.named(study, top, KEY);
        asPublished = top.get(Keys.AS_PUBLISHED);
        trueSizes = settings.flag(TRUE_SIZE) && !asPublished;
        assumedReplications =
                settings.whole("replications", 1, Plan.MAX_REPLICATIONS).orElse(USUAL_REPLICATIONS);
        Settings sources = settings.table("sources");
        sources.tree().keySet().forEach(source -> citations.put(source, sources.requiredText(source)));
        settings.tables("convention").forEach(entry -> conventions.add(Adjustment.read(study, entry, file)));
        for (Settings entry : settings.tables("departure")) {
            departures.add(Adjustment.read(study, entry, file));
            entry.requiredText("note");
        }
        for (Settings entry : settings.tables("finding")) {
            entry.allowOnly(List.of("where", "note"));
            findings.add(new TestResult(Selector.where(entry, file), entry.requiredText("note")));
        }
    }

    public PublishedFile file() {
        return file;
    }

    boolean asPublished() {
        return asPublished;
    }

    /** Says whether to simulate true sizes. They are those of the correct statistic, so a run as published has none. */
    boolean trueSizes() {
        return trueSizes;
    }

    boolean hasDepartures() {
        return !departures.isEmpty();
    }

    /** Returns the replications behind a figure whose row states none. */
    long assumedReplications() {
        return assumedReplications;
    }

    Claim claim(Printed figure, Cell cell) {
        return new Claim(
                cell, figure.value(), figure.precision().orElse(new Precision.Replications(assumedReplications)));
    }

    Optional<String> citation(String source) {
        return Optional.ofNullable(citations.get(source));
    }

    /** Returns the changes that hold for a figure in this mode. A later one overrides an earlier one. */
    List<Adjustment> adjustments(Printed figure) {
        return Stream.concat(conventions.stream(), asPublished ? departures.stream() : Stream.empty())
                .filter(adjustment -> adjustment.where().picks(figure))
                .toList();
    }

    /** Returns the notes of the conventions, and those of the departures if they are applied. */
    List<String> method() {
        Stream<String> applied =
                departures.stream().filter(each -> asPublished).map(each -> "As published: " + each.note());
        return Stream.concat(conventions.stream().map(Adjustment::note), applied)
                .filter(note -> !note.isEmpty())
                .distinct()
                .toList();
    }

    /** Says why a figure differs: the first finding about it, or else the departures that this run leaves out. */
    String cause(Printed figure) {
        String leftOut = asPublished ? "" : departuresOf(figure);
        return findings.stream()
                .filter(finding -> finding.where().picks(figure))
                .map(TestResult::note)
                .findFirst()
                .orElse(leftOut.isEmpty() ? UNEXPLAINED : leftOut);
    }

    /** Says what was done for a figure that would not be done by default. */
    String applied(Printed figure) {
        String notes = asPublished ? departuresOf(figure) : "";
        return notes.isEmpty() ? "" : "as published: " + notes;
    }

    private String departuresOf(Printed figure) {
        return departures.stream()
                .filter(departure -> departure.where().picks(figure))
                .map(Adjustment::note)
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
