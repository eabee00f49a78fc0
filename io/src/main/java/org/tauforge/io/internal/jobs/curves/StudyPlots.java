package org.tauforge.io.internal.jobs.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.run.curves.RejectionCurve;
import org.tauforge.internal.run.curves.Resimulation;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Pivot;
import org.tauforge.io.internal.render.drawing.Plot;

/** The plots of a study that take further draws: whole distributions for a few cells, and sample paths. */
public final class StudyPlots {
    private static final int MOST_DENSITIES = 4;
    private static final int MOST_MARKERS = 5;
    private static final int PATHS = 3;
    private static final long LARGEST_PATH = 200_000;
    private static final int LEVEL_STEPS = 50;
    private static final double HIGHEST_SIZE = 0.25;

    private final Measure measure;
    private final Plan plan;
    private final List<Cell> own;
    private final Function<Cell, Figure> figures;

    private StudyPlots(Measure measure, Plan plan, List<Figure> figures) {
        this.measure = measure;
        this.plan = plan;
        this.figures = plan.byCell(figures);
        own = plan.cells().stream()
                .filter(cell -> !(cell.target() instanceof Target.Difference))
                .toList();
    }

    public static List<Plot> of(Measure measure, Plan plan, List<Figure> figures) {
        StudyPlots study = new StudyPlots(measure, plan, figures);
        List<Cell> shown = measure.isRate() ? study.mostTelling() : study.oneOfEachTest();
        List<Plot> plots = new ArrayList<>(measure.isRate() ? study.rejections(shown) : study.densities(shown));
        study.paths(shown.get(0)).ifPresent(plots::add);
        return plots;
    }

    /** Returns the tests on the sample where they fare worst in size, or where power is nearest a half. */
    private List<Cell> mostTelling() {
        Optional<String> level = plan.cells().get(0).keys().find(Cell.LEVEL);
        Map<List<Object>, List<Cell>> samples = own.stream()
                .filter(cell -> cell.keys().find(Cell.LEVEL).equals(level))
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.dimensions(), cell.reading().process()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        ToDoubleFunction<List<Cell>> interest = some ->
                some.stream().map(figures).mapToDouble(this::interest).average().orElseThrow();
        return CurveNames.spread(
                Collections.max(samples.values(), Comparator.comparingDouble(interest)), FigureCurves.MOST_LINES);
    }

    private double interest(Figure figure) {
        if (Double.isNaN(figure.value())) {
            return -1;
        }
        return measure == Measure.SIZE
                ? Math.abs(figure.value() - Double.parseDouble(figure.key(Cell.LEVEL)))
                : -Math.abs(figure.value() - 0.5);
    }

    private List<Cell> oneOfEachTest() {
        Map<List<Object>, Cell> firsts = new LinkedHashMap<>();
        plan.cells()
                .forEach(cell -> firsts.putIfAbsent(
                        List.of(cell.reading().statistic(), cell.reading().output()), cell));
        return CurveNames.spread(List.copyOf(firsts.values()), MOST_DENSITIES);
    }

    private List<Plot> rejections(List<Cell> shown) {
        List<Cell> cells = shown.stream().filter(RejectionCurve::existsFor).toList();
        if (cells.isEmpty()) {
            return List.of();
        }
        boolean size = measure == Measure.SIZE;
        // Power rises fastest at small levels, so they are spaced by squares.
        List<Double> levels = IntStream.range(1, LEVEL_STEPS)
                .mapToDouble(j -> (double) j / LEVEL_STEPS)
                .mapToObj(share -> size ? HIGHEST_SIZE * share : share * share)
                .toList();
        Resimulation draws = resimulate(cells);
        List<Map<String, String>> keys =
                cells.stream().<Map<String, String>>map(Cell::keys).toList();
        List<String> names = CurveNames.varying(keys);
        List<Plot.Line> lines = cells.stream()
                .flatMap(cell -> RejectionCurve.of(cell, draws).stream()
                        .map(curve -> CurveNames.named(
                                Plot.Line.of(
                                        Names.of(measure),
                                        levels,
                                        level -> curve.rate(level) - (size ? level : 0),
                                        curve::se),
                                cell.keys(),
                                names,
                                Pivot::name)))
                .toList();
        if (lines.isEmpty()) {
            return List.of();
        }
        boolean trueSize = !size && cells.stream().allMatch(cell -> cell.target() instanceof Target.RateAgainst);
        String what = size ? "Size discrepancy" : trueSize ? "Size-power curve" : "Power at each level";
        return List.of(new Plot.Lines(
                CurveNames.title(what, keys, Cell.LEVEL, Cell.STATISTIC),
                (trueSize ? "size" : "nominal level") + count(draws),
                size ? "actual less nominal size" : "power",
                List.of(),
                lines,
                size ? List.of(new Plot.Marker("no distortion", false, 0)) : List.of()));
    }

    private List<Plot> densities(List<Cell> cells) {
        Resimulation draws = resimulate(cells);
        List<Plot> plots = new ArrayList<>();
        for (Cell cell : cells) {
            boolean underNull = measure == Measure.CRITICAL_VALUES;
            draws.sample(cell, cell.reading())
                    .filter(sample -> sample.isSpread() && (underNull || !sample.isWhole()))
                    .ifPresent(sample -> plots.add(new Plot.Lines(
                            CurveNames.title(
                                    underNull ? "Null density" : "Density",
                                    List.of(cell.keys()),
                                    Cell.LEVEL,
                                    Cell.STATISTIC),
                            cell.reading().output() + count(draws),
                            "density",
                            List.of(),
                            List.of(new Plot.Line(
                                    "density",
                                    sample.support(),
                                    sample.support().stream()
                                            .map(sample::density)
                                            .toList(),
                                    List.of())),
                            criticalValues(cell))));
        }
        return plots;
    }

    private List<Plot.Marker> criticalValues(Cell shown) {
        List<Plot.Marker> markers = new ArrayList<>();
        for (Cell cell : plan.cells()) {
            if (markers.size() < MOST_MARKERS
                    && cell.target() instanceof Target.CriticalValue target
                    && cell.dimensions().equals(shown.dimensions())
                    && cell.reading().equals(shown.reading())) {
                Figure figure = figures.apply(cell);
                String label = Pivot.percent(target.level()) + ": ";
                int decimals = Entry.decimalsFor(figure.se());
                DoubleStream.of(figure.value(), -figure.value())
                        .limit(target.tail() == Tail.BOTH ? 2 : 1)
                        .forEach(at -> markers.add(new Plot.Marker(label + Numbers.fixed(at, decimals), true, at)));
            }
        }
        return markers;
    }

    /** Shows three replications of one series, or three series of one replication. */
    private Optional<Plot> paths(Cell cell) {
        Dimensions size = cell.dimensions();
        if (size.observations() > LARGEST_PATH) {
            return Optional.empty();
        }
        SamplePaths paths =
                new SamplePaths(cell.reading().process(), size, cell.reading().purpose(), plan.seed());
        boolean single = size.units() == 1;
        List<Double> times =
                IntStream.rangeClosed(1, size.length()).asDoubleStream().boxed().toList();
        List<Plot.Line> lines = IntStream.range(0, single ? PATHS : Math.min(PATHS, size.units()))
                .mapToObj(j -> new Plot.Line(
                        (single ? "replication " : "series ") + (j + 1),
                        times,
                        DoubleStream.of(single ? paths.get(j)[0] : paths.get(0)[j])
                                .boxed()
                                .toList(),
                        List.of()))
                .toList();
        List<String> ofTest = new ArrayList<>(List.of(Cell.TEST, Cell.STATISTIC, Cell.LEVEL));
        if (cell.reading().statistic() instanceof ConfiguredTest test) {
            ofTest.addAll(test.options().values().keySet());
        }
        String title = CurveNames.title("Sample paths", List.of(cell.keys()), ofTest.toArray(String[]::new));
        return Optional.of(new Plot.Lines(title, "t", "y", List.of(), lines, List.of()));
    }

    private Resimulation resimulate(List<Cell> shown) {
        return new Resimulation(
                plan,
                own.stream().map(figures).mapToLong(Figure::replications).min().orElseThrow(),
                shown);
    }

    private static String count(Resimulation draws) {
        return " (" + Numbers.grouped(draws.replications()) + " replications)";
    }
}
