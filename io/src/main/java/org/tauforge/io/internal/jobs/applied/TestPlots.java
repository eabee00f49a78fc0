package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Episodes;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.table.Pivot;
import org.tauforge.io.internal.render.drawing.Plot;

/** The plots of tests on data: each series with its fitted trend and breaks, and a search's statistic at each date. */
public final class TestPlots {
    /** More plots than this make a page that nobody reads, and a slow one. */
    private static final int MOST_PLOTS = 60;

    /** Each episode has two labels, and more would cover the plot. */
    private static final int MOST_MARKED = 4;

    private static final double MARKED_LEVEL = 0.05;

    private TestPlots() {}

    public static List<Plot> of(List<TestResult> results) {
        List<Plot> plots = new ArrayList<>();
        Set<Series> drawn = new HashSet<>();
        for (TestResult result : results) {
            if (plots.size() >= MOST_PLOTS) {
                break;
            }
            if (result.sample().units().size() == 1
                    && (result.curves().containsKey("trend") || !breaks(result).isEmpty())) {
                plots.add(fitted(result));
                drawn.add(result.sample().first());
            }
            if (plots.addAll(episodes(result))) {
                drawn.add(result.sample().first());
            }
            Optional.ofNullable(result.curves().get("path"))
                    .filter(path -> path.stream().filter(Double::isFinite).count() > 1)
                    .ifPresent(path -> plots.add(search(result, path)));
        }
        results.stream()
                .flatMap(result -> result.sample().units().stream())
                .distinct()
                .filter(series -> !drawn.contains(series))
                .limit(MOST_PLOTS)
                .forEach(series ->
                        plots.add(over(series, series.name(), series.name(), List.of(line(series)), List.of())));
        return plots.stream().limit(MOST_PLOTS).toList();
    }

    private static Plot fitted(TestResult result) {
        Series series = result.sample().first();
        List<Plot.Line> lines = new ArrayList<>(List.of(line(series)));
        Optional.ofNullable(result.curves().get("trend")).ifPresent(trend -> lines.add(line("fitted trend", trend)));
        return over(series, series.name() + ", as fitted by " + result.test(), series.name(), lines, breaks(result));
    }

    /** The path is that of the test's first statistic, so only that one's critical value may be drawn across it. */
    private static Plot search(TestResult result, List<Double> path) {
        List<Plot.Marker> markers = new ArrayList<>(breaks(result));
        Optional<Outcome> searched = result.outcomes().stream()
                .filter(outcome ->
                        path.stream().anyMatch(value -> Math.abs(value - outcome.value()) <= 1e-6 * Math.abs(value)))
                .findFirst();
        searched.map(outcome -> outcome.criticalValues().get(MARKED_LEVEL))
                .ifPresent(critical -> markers.add(new Plot.Marker("5% critical value", false, critical.value())));
        String name = searched.map(Outcome::name).orElse("search criterion");
        String title = result.test() + " on " + result.sample().shortName() + ", at each break date";
        return over(result.sample().first(), title, name, List.of(line(name, path)), markers);
    }

    /** Returns the series and the sequence, with the longest lasting episodes marked; nothing if there is no sequence. */
    private static List<Plot> episodes(TestResult result) {
        List<Double> sequence = result.curves().get(Episodes.SEQUENCE);
        if (sequence == null) {
            return List.of();
        }
        Series series = result.sample().first();
        List<Plot.Marker> markers = Episodes.of(result).stream()
                .filter(Episodes.Episode::isLasting)
                .sorted(Comparator.comparingInt(Episodes.Episode::length).reversed())
                .limit(MOST_MARKED)
                .flatMap(episode -> Stream.of(
                        new Plot.Marker("from " + series.label(episode.first()), true, episode.first()),
                        new Plot.Marker("to " + series.label(episode.last()), true, episode.last())))
                .sorted(Comparator.comparingDouble(Plot.Marker::at))
                .toList();
        List<Plot.Line> lines = new ArrayList<>(List.of(line("statistic", sequence)));
        Optional.ofNullable(result.curves().get(Episodes.CRITICAL))
                .map(critical -> line(Pivot.percent(Episodes.LEVEL) + " critical value", critical))
                .ifPresent(lines::add);
        String name = series.name();
        return List.of(
                over(series, name + ", as dated by " + result.test(), name, List.of(line(series)), markers),
                over(
                        series,
                        result.test() + " on " + result.sample().shortName() + ", up to each date",
                        "statistic",
                        lines,
                        markers));
    }

    private static List<Plot.Marker> breaks(TestResult result) {
        return result.estimates().entrySet().stream()
                .filter(estimate -> result.dates().contains(estimate.getKey()) && Double.isFinite(estimate.getValue()))
                .map(estimate -> new Plot.Marker(
                        Sample.dateOf(result.sample().first(), estimate.getValue())
                                .map(date -> "break " + date)
                                .orElse("break"),
                        true,
                        estimate.getValue()))
                .toList();
    }

    private static Plot over(
            Series dates, String title, String yAxis, List<Plot.Line> lines, List<Plot.Marker> markers) {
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

    private static Plot.Line line(Series series) {
        return line(series.name(), DoubleStream.of(series.values()).boxed().toList());
    }

    private static Plot.Line line(String name, List<Double> y) {
        return new Plot.Line(
                name,
                IntStream.rangeClosed(1, y.size()).asDoubleStream().boxed().toList(),
                y,
                List.of());
    }
}
