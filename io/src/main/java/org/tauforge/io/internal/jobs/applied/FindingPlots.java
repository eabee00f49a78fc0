package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.io.internal.render.drawing.Plot;

/** The plots of findings: each series with its fitted trend and breaks, and a search's statistic at each date. */
public final class FindingPlots {
    /** More plots than this make a page that nobody reads, and a slow one. */
    private static final int MOST_PLOTS = 60;

    private static final double MARKED_LEVEL = 0.05;

    private FindingPlots() {}

    public static List<Plot> of(List<TestResult> findings) {
        List<Plot> plots = new ArrayList<>();
        Set<Series> drawn = new HashSet<>();
        for (TestResult finding : findings) {
            if (plots.size() >= MOST_PLOTS) {
                break;
            }
            if (finding.sample().units().size() == 1
                    && (finding.curves().containsKey("trend")
                            || !breaks(finding).isEmpty())) {
                plots.add(fitted(finding));
                drawn.add(finding.sample().first());
            }
            if (plots.addAll(EpisodeReport.plots(finding))) {
                drawn.add(finding.sample().first());
            }
            Optional.ofNullable(finding.curves().get("path"))
                    .filter(path -> path.stream().filter(Double::isFinite).count() > 1)
                    .ifPresent(path -> plots.add(search(finding, path)));
        }
        findings.stream()
                .flatMap(finding -> finding.sample().units().stream())
                .distinct()
                .filter(series -> !drawn.contains(series))
                .limit(MOST_PLOTS)
                .forEach(series ->
                        plots.add(over(series, series.name(), series.name(), List.of(line(series)), List.of())));
        return plots.stream().limit(MOST_PLOTS).toList();
    }

    private static Plot fitted(TestResult finding) {
        Series series = finding.sample().first();
        List<Plot.Line> lines = new ArrayList<>(List.of(line(series)));
        Optional.ofNullable(finding.curves().get("trend")).ifPresent(trend -> lines.add(line("fitted trend", trend)));
        return over(series, series.name() + ", as fitted by " + finding.test(), series.name(), lines, breaks(finding));
    }

    /** The path is that of the test's first statistic, so only that one's critical value may be drawn across it. */
    private static Plot search(TestResult finding, List<Double> path) {
        List<Plot.Marker> markers = new ArrayList<>(breaks(finding));
        Optional<Outcome> searched = finding.outcomes().stream()
                .filter(outcome ->
                        path.stream().anyMatch(value -> Math.abs(value - outcome.value()) <= 1e-6 * Math.abs(value)))
                .findFirst();
        searched.map(outcome -> outcome.criticalValues().get(MARKED_LEVEL))
                .ifPresent(critical -> markers.add(new Plot.Marker("5% critical value", false, critical.value())));
        String name = searched.map(Outcome::name).orElse("search criterion");
        String title = finding.test() + " on " + finding.sample().shortName() + ", at each break date";
        return over(finding.sample().first(), title, name, List.of(line(name, path)), markers);
    }

    private static List<Plot.Marker> breaks(TestResult finding) {
        return finding.estimates().entrySet().stream()
                .filter(estimate -> finding.dates().contains(estimate.getKey()) && Double.isFinite(estimate.getValue()))
                .map(estimate -> new Plot.Marker(
                        finding.sample()
                                .dateOf(estimate.getValue())
                                .map(date -> "break " + date)
                                .orElse("break"),
                        true,
                        estimate.getValue()))
                .toList();
    }

    static Plot over(Series dates, String title, String yAxis, List<Plot.Line> lines, List<Plot.Marker> markers) {
        return dates.isDated()
                ? new Plot.Lines(
                        title,
                        "date",
                        yAxis,
                        IntStream.rangeClosed(1, dates.length())
                                .mapToObj(dates::label)
                                .toList(),
                        lines,
                        markers)
                : new Plot.Lines(title, "observation", yAxis, List.of(), lines, markers);
    }

    static Plot.Line line(Series series) {
        return line(series.name(), DoubleStream.of(series.values()).boxed().toList());
    }

    static Plot.Line line(String name, List<Double> y) {
        return new Plot.Line(
                name,
                IntStream.rangeClosed(1, y.size()).asDoubleStream().boxed().toList(),
                y,
                List.of());
    }
}
