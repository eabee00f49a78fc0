package org.tauforge.io.internal.jobs.applied;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.tauforge.api.Figure;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.table.Entry;

/** P-values as tables print them: never 0 or 1, but a bound at the edge of what was simulated. */
public final class PValues {
    private PValues() {}

    static Entry of(Outcome outcome) {
        if (outcome.isFollowUp()) {
            return Entry.pValue(outcome.asymptoticPValue()).withMark(TestNotes.ASYMPTOTIC_MARK);
        }
        if (outcome.pValue().isEmpty()) {
            return Entry.text("n/a");
        }
        Figure p = outcome.pValue().get();
        int decimals = decimals(p.replications());
        BigDecimal edge = BigDecimal.valueOf(outcome.resolution()).setScale(decimals, RoundingMode.CEILING);
        Entry entry = switch (outcome.bound()) {
            case "below" -> Entry.text("<" + edge.toPlainString());
            case "above" -> Entry.text(">" + BigDecimal.ONE.subtract(edge).toPlainString());
            default -> Entry.simulated(p.value(), p.se(), decimals);
        };
        return entry.withMark(p.failed() > 0 ? TestNotes.FAILURE_MARK : "");
    }

    /** Returns the decimals that so many replications can tell apart. */
    static int decimals(long replications) {
        return Math.max(2, Long.toString(replications - 1).length());
    }

    /** Words the replications behind some results: a range if a target for the standard error stopped each at its own. */
    public static String replications(List<TestResult> results) {
        LongSummaryStatistics counts = results.stream()
                .mapToLong(PValues::replications)
                .filter(count -> count > 0)
                .summaryStatistics();
        return Numbers.grouped(counts.getMin())
                + (counts.getMax() > counts.getMin() ? " to " + Numbers.grouped(counts.getMax()) : "");
    }

    static long replications(TestResult result) {
        return result.outcomes().stream()
                .flatMap(outcome -> outcome.pValue().stream())
                .mapToLong(Figure::replications)
                .max()
                .orElse(0);
    }

    /** Returns one, two or three stars for a rejection at 10%, 5% or 1%, unless the statistic has no meaning. */
    static String mark(Outcome outcome) {
        return outcome.flaw().isEmpty() ? stars(outcome.probability()) : TestNotes.FLAW_MARK;
    }

    static String stars(double pValue) {
        return "*".repeat((int)
                Inference.USUAL_LEVELS.stream().filter(level -> pValue <= level).count());
    }
}
