package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.tauforge.internal.inference.Integration;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.table.Pivot;

/** What the checks found, in words. */
final class CautionNotes {
    static final String OVERTURNED_MARK = "#";

    private static final int MOST_NAMED = 8;

    private CautionNotes() {}

    /** Returns a sentence for each thing that was found, in one test's samples. */
    static List<String> of(List<TestResult> results) {
        return results.stream()
                .filter(result -> result.caution().isRaised())
                .collect(Collectors.groupingBy(TestResult::caution, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> "Caution: " + own.get(0).caution().words() + " in " + samples(own) + " can distort "
                        + own.get(0).test().definition().name() + advice(own.get(0)) + ".")
                .toList();
    }

    private static String advice(TestResult result) {
        if (result.main().robustPValue().isEmpty()) {
            return ", and no bootstrap could be fitted";
        }
        TestDefinition test = result.test().definition();
        boolean needsTrend = result.caution().found().contains(Distortion.DRIFT)
                && test.scope() != TestDefinition.Scope.SYSTEM
                && test.optionNames().contains(Options.DET.name());
        return ", so trust the robust p-value, from the "
                + result.caution().remedy().orElseThrow() + " bootstrap"
                + (needsTrend ? ", or better add det=trend" : "");
    }

    /** Returns what a summary says: the verdicts that a caution overturns, and how many it leaves standing. */
    static List<String> ofSummary(List<TestResult> shown) {
        List<String> notes = new ArrayList<>();
        List<TestResult> overturned =
                shown.stream().filter(CautionNotes::isOverturned).toList();
        if (!overturned.isEmpty()) {
            notes.add(OVERTURNED_MARK + ": the robust p-value gives the other verdict at "
                    + Pivot.percent(Integration.LEVEL) + ".");
        }
        long cautioned =
                shown.stream().filter(result -> result.caution().isRaised()).count();
        if (cautioned > 0) {
            notes.add("Checks on the data raised a caution for " + cautioned + " of the " + shown.size() + " results"
                    + (overturned.isEmpty()
                            ? ", and overturned no verdict at " + Pivot.percent(Integration.LEVEL) + "."
                            : "."));
        }
        return notes;
    }

    static boolean isOverturned(TestResult result) {
        return result.main().isOverturned(Integration.LEVEL);
    }

    private static String samples(List<TestResult> results) {
        List<String> names = results.stream()
                .map(result -> result.sample().shortName())
                .distinct()
                .toList();
        return names.size() > MOST_NAMED ? names.size() + " series" : String.join(", ", names);
    }
}
