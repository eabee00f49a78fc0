package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Episodes;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.drawing.Plot;

/** What a test that dates episodes adds to a report: their table, and plots of the series and of the sequence. */
final class EpisodeReport {
    private static final int DECIMALS = 3;
    /** Each has two labels, and more would cover the plot. */
    private static final int MOST_MARKED = 4;

    private EpisodeReport() {}

    /** Takes one test's findings, and the options whose values differ among them. */
    static Optional<Table> table(List<TestResult> findings, List<String> varying) {
        List<Table.Row> rows = new ArrayList<>();
        for (TestResult finding : findings.stream().filter(Episodes::areDated).toList()) {
            List<String> labels = new ArrayList<>(List.of(finding.sample().shortName()));
            varying.forEach(name -> labels.add(FindingTables.option(finding, name)));
            List<Episodes.Episode> episodes = Episodes.of(finding);
            episodes.forEach(episode -> rows.add(new Table.Row(labels, entries(finding, episode))));
            if (episodes.isEmpty()) {
                List<Entry> none = new ArrayList<>(List.of(Entry.text("none")));
                none.addAll(Collections.nCopies(6, Entry.EMPTY));
                rows.add(new Table.Row(labels, none));
            }
        }
        List<String> notes = List.of(
                "An episode is a run of dates at which the statistic, on the data up to that date, passes its own simulated "
                        + FindingTables.percent(Episodes.LEVEL) + " critical value.",
                "Under the null that happens at " + FindingTables.percent(Episodes.LEVEL)
                        + " of the dates, so read them only if the test rejects. A lasting one has at least ln T observations.");
        return Optional.of(new Table(
                        "Episodes of " + findings.get(0).test().definition().name(),
                        Stream.concat(Stream.of("column"), varying.stream()).toList(),
                        FindingTables.heads(List.of("from", "to", "length", "lasting", "move", "peak", "at peak")),
                        rows,
                        notes))
                .filter(table -> !rows.isEmpty());
    }

    /** Returns the series and the sequence, with the longest lasting episodes marked; nothing if there is no sequence. */
    static List<Plot> plots(TestResult finding) {
        List<Double> sequence = finding.curves().get(Episodes.SEQUENCE);
        if (sequence == null) {
            return List.of();
        }
        Series series = finding.sample().first();
        List<Plot.Marker> markers = Episodes.of(finding).stream()
                .filter(Episodes.Episode::isLasting)
                .sorted(Comparator.comparingInt(Episodes.Episode::length).reversed())
                .limit(MOST_MARKED)
                .flatMap(episode -> Stream.of(
                        new Plot.Marker("from " + series.label(episode.first()), true, episode.first()),
                        new Plot.Marker("to " + series.label(episode.last()), true, episode.last())))
                .sorted(Comparator.comparingDouble(Plot.Marker::at))
                .toList();
        List<Plot.Line> lines = new ArrayList<>(List.of(FindingPlots.line("statistic", sequence)));
        Optional.ofNullable(finding.curves().get(Episodes.CRITICAL))
                .map(critical -> FindingPlots.line(FindingTables.percent(Episodes.LEVEL) + " critical value", critical))
                .ifPresent(lines::add);
        String name = series.name();
        return List.of(
                FindingPlots.over(
                        series,
                        name + ", as dated by " + finding.test(),
                        name,
                        List.of(FindingPlots.line(series)),
                        markers),
                FindingPlots.over(
                        series,
                        finding.test() + " on " + finding.sample().shortName() + ", up to each date",
                        "statistic",
                        lines,
                        markers));
    }

    private static List<Entry> entries(TestResult finding, Episodes.Episode episode) {
        double[] y = finding.sample().first().values();
        return List.of(
                date(finding, episode.first()),
                date(finding, episode.last()),
                Entry.number(episode.length(), 0),
                Entry.text(episode.isLasting() ? "yes" : "no"),
                Entry.text(y[episode.last() - 1] < y[Math.max(0, episode.first() - 2)] ? "fall" : "rise"),
                date(finding, episode.peak()),
                Entry.number(episode.atPeak(), DECIMALS));
    }

    private static Entry date(TestResult finding, int t) {
        return Sample.dateOf(finding.sample().first(), t)
                .filter(date -> !date.equals(Integer.toString(t)))
                .map(date -> Entry.text(date + " (" + t + ")"))
                .orElseGet(() -> Entry.number(t, 0));
    }
}
