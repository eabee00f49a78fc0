package org.tauforge.internal.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Assignments;

/**
 * The simulations behind some surfaces, and the fit to their figures.
 *
 * <p>The fit needs independent points. Sample sizes never share draws. Lag orders would, so each has a plan with a seed
 * of its own.
 */
public final class SurfaceDesign {
    public static final long USUAL_REPLICATIONS = 100_000;
    public static final String LAGS = "lags";
    public static final int MAX_DEGREE = 5;
    public static final int MAX_POINTS = 1000;

    /** Dense at small T, which is cheap and where the surface bends. */
    public static final List<Integer> USUAL_LENGTHS = List.of(25, 30, 35, 40, 50, 60, 80, 100, 150, 250, 500, 1000);

    private static final int USUAL_DEGREE = 3;
    private static final int LEAST_IN_TAIL = 10;

    /** The levels that p-values are interpolated between. */
    private static final List<Double> LADDER = List.of(
            0.001, 0.002, 0.005, 0.01, 0.015, 0.025, 0.035, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7,
            0.8, 0.85, 0.9, 0.95, 0.975, 0.99, 0.995, 0.999);

    /** What the cells of one surface share. */
    private record Family(Assignments keys, boolean fixedLags) {}

    private final Map<Family, List<Cell>> families = new LinkedHashMap<>();
    private final List<Plan> plans = new ArrayList<>();
    private final long replications;
    private final int degree;

    /**
     * Checks and plans a study of critical values.
     *
     * @param wantedDegree the highest power of 1/T; by default 3, or what the sample sizes leave room for
     */
    public SurfaceDesign(Study study, Catalogue catalogue, OptionalInt wantedDegree, long replications, Seed seed) {
        this.replications = replications;
        List<Cell> cells = Grid.cells(study.withLevels(levels(study.levels())), catalogue);
        long lengths = cells.stream()
                .map(cell -> cell.dimensions().length())
                .distinct()
                .count();
        degree = wantedDegree.orElse((int) Math.max(1, Math.min(USUAL_DEGREE, lengths - 2)));
        if (lengths < degree + 2) {
            throw new InvalidInputException("a surface of degree " + degree + " needs at least " + (degree + 2)
                    + " values of T, to fit it and to test the fit; there are " + lengths);
        }
        Map<Integer, List<Cell>> byLags = new TreeMap<>();
        for (Cell cell : cells) {
            byLags.computeIfAbsent(lags(cell), lags -> new ArrayList<>()).add(cell);
            families.computeIfAbsent(family(cell), family -> new ArrayList<>()).add(cell);
        }
        if (lengths * byLags.size() > MAX_POINTS) {
            throw new InvalidInputException("a surface takes at most " + Numbers.grouped(MAX_POINTS)
                    + " pairs of T and lag order, not " + Numbers.grouped(lengths * byLags.size()));
        }
        byLags.forEach((lags, own) -> plans.add(new Plan(own, replications, lags == 0 ? seed : seed.child(lags))));
    }

    /** Returns the fewest replications that serve some levels. */
    public static long leastReplications(List<Double> levels) {
        return DoubleStream.concat(levels.stream().mapToDouble(level -> level), DoubleStream.of(0.1))
                .mapToLong(SurfaceDesign::leastFor)
                .max()
                .orElseThrow();
    }

    public List<Plan> plans() {
        return Collections.unmodifiableList(plans);
    }

    /** Fits the surfaces to the figures of all the plans, in any order. */
    public List<Surface> fit(List<Figure> figures) {
        Map<Map<String, String>, Figure> found =
                figures.stream().collect(Collectors.toMap(Figure::keys, figure -> figure));
        return families.values().stream()
                .map(cells -> fit(cells, cell -> Objects.requireNonNull(found.get(cell.keys()))))
                .toList();
    }

    private Surface fit(List<Cell> cells, Function<Cell, Figure> figures) {
        Cell first = cells.get(0);
        List<Integer> lagOrders =
                cells.stream().map(SurfaceDesign::lags).distinct().sorted().toList();
        List<Monomial> terms = Monomial.basis(degree, lagOrders.size());
        Map<Double, List<QuantileFit.Point>> points = new TreeMap<>();
        for (Cell cell : cells) {
            points.computeIfAbsent(target(cell).level(), level -> new ArrayList<>())
                    .add(point(cell, figures.apply(cell)));
        }
        List<QuantileFit> fits = new ArrayList<>();
        points.forEach((level, own) -> fits.add(QuantileFit.of(level, terms, own)));

        Assignments keys = first.keys().without(Cell.LENGTH, Cell.MEASURE, Cell.LEVEL);
        Assignments options =
                ((ConfiguredTest) first.reading().statistic()).options().values();
        if (lagOrders.size() > 1) {
            keys = keys.without(LAGS);
            options = options.without(LAGS);
        }
        var lengths =
                cells.stream().mapToInt(cell -> cell.dimensions().length()).summaryStatistics();
        return new Surface(
                keys,
                options,
                target(first).tail(),
                lengths.getMin(),
                lengths.getMax(),
                lagOrders.size() > 1 ? lagOrders : List.of(),
                terms,
                fits,
                replications,
                cells.stream().map(figures).mapToLong(Figure::failed).max().orElse(0));
    }

    private List<Double> levels(List<Double> wanted) {
        Set<Double> levels = new TreeSet<>(wanted);
        LADDER.stream().filter(level -> replications >= leastFor(level)).forEach(levels::add);
        long least = leastReplications(wanted);
        if (replications < least) {
            throw new InvalidInputException("a surface at these levels needs at least " + Numbers.grouped(least)
                    + " replications, so that " + LEAST_IN_TAIL + " fall in each tail");
        }
        return List.copyOf(levels);
    }

    private static long leastFor(double level) {
        return Math.round(LEAST_IN_TAIL / Math.min(level, 1 - level));
    }

    private static QuantileFit.Point point(Cell cell, Figure figure) {
        if (!(figure.se() > 0)) {
            throw new InvalidInputException(cell.reading().statistic() + ": " + figure.key(Cell.STATISTIC)
                    + " is discrete or undefined at T = " + figure.key(Cell.LENGTH) + " and level "
                    + figure.key(Cell.LEVEL) + ", so it has no smooth surface; use critical-values");
        }
        return new QuantileFit.Point(cell.dimensions().length(), lags(cell), figure.value(), figure.se());
    }

    private static Family family(Cell cell) {
        Assignments keys = cell.keys().without(Cell.LENGTH, Cell.LEVEL);
        boolean fixed = Numbers.parse(keys.getOrDefault(LAGS, "")).isPresent();
        return new Family(fixed ? keys.without(LAGS) : keys, fixed);
    }

    /** Returns the fixed lag order, or 0 if there is none. */
    private static int lags(Cell cell) {
        return (int) Numbers.parse(cell.keys().getOrDefault(LAGS, "")).orElse(0);
    }

    private static Target.CriticalValue target(Cell cell) {
        return (Target.CriticalValue) cell.target();
    }
}
