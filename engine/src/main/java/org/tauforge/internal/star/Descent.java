package org.tauforge.internal.star;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.parallel.Workers;

/**
 * Levenberg-Marquardt from one starting point, and a verdict on where it stopped.
 *
 * <p>The optimiser's own word is not taken for convergence: the point must lie where the parameters mean something, have a
 * gradient of full rank, and pass the relative offset criterion of Bates and Watts (1981). A logistic speed that grows
 * without end is no failure, since its limit is a threshold model: it is held at {@link Family#MOST_SPEED}. If that step
 * falls between two observations, any location between them fits alike, and it is held half way.
 *
 * <p>At a minimum the residuals are orthogonal to the gradient. The offset is the root of the F statistic of their
 * regression on it: the length of the next Gauss-Newton step in standard errors, which no choice of units changes.
 */
final class Descent {
    private static final double LOG_MOST_SPEED = StrictMath.log(Family.MOST_SPEED);
    private static final double LARGEST_OFFSET = 1e-4;

    /** A step that gives no observation a weight this far from 0 and 1 fits the same wherever it lies between them. */
    private static final double LEAST_WEIGHT = 1e-7;

    /** Two transitions whose weights never differ by this much are one. */
    private static final double SAME_WEIGHT = 0.01;

    private static final int EVALUATIONS_PER_ITERATION = 100;

    private static final LeastSquaresOptimizer OPTIMISER =
            new LevenbergMarquardtOptimizer().withInitialStepBoundFactor(1).withCostRelativeTolerance(1e-14);

    /** Where a descent stopped. {@code failure} is empty if it converged. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and kept within the package.
    record End(double[] point, int[] estimated, double rss, int iterations, Optional<String> failure) {}

    private final FittedValues surface;
    private final StarModel model;
    private final int maxIterations;
    private int iterations;

    private Descent(FittedValues surface, int maxIterations) {
        this.surface = surface;
        this.maxIterations = maxIterations;
        model = surface.model();
    }

    static End from(double[] start, FittedValues surface, int maxIterations) {
        return new Descent(surface, maxIterations).run(start);
    }

    private End run(double[] start) {
        double[] point = model.transitions() == 0 ? start : sharpen(descend(start, model.free()));
        // A step may overshoot the limit, so a held speed is let go once before it stays held.
        if (steps(point).length > 0) {
            point = hold(sharpen(descend(hold(point), model.free())));
        }
        point = inOrder(point);
        int[] estimated = unheld(point);
        for (int transition = 1; transition <= model.transitions(); transition++) {
            int at = model.locationAt(transition);
            if (Arrays.binarySearch(estimated, at) >= 0 && isBetweenObservations(point, transition)) {
                point[at] = halfWay(transition, point[at]);
                estimated = IntStream.of(estimated).filter(each -> each != at).toArray();
                point = descend(point, estimated);
            }
        }
        return new End(
                point, estimated, StatUtils.sumSq(surface.residuals(point)), iterations, verdict(point, estimated));
    }

    /** Holds the speeds that are past their limit, and fits the rest. */
    private double[] hold(double[] from) {
        double[] point = from.clone();
        for (int held = 0; held < steps(point).length; ) {
            held = steps(point).length;
            for (int at : steps(point)) {
                point[at] = LOG_MOST_SPEED;
            }
            point = descend(point, unheld(point));
        }
        return point;
    }

    /** With one value of s on its slope, a logistic fits alike at any greater speed. That ridge ends at the limit. */
    private double[] sharpen(double[] from) {
        double[] point = from.clone();
        IntStream.rangeClosed(1, model.transitions())
                .filter(i -> model.family() == Family.LSTAR && fault(from, i).isEmpty() && valuesOnSlope(from, i) <= 1)
                .forEach(i -> point[model.speedAt(i)] = LOG_MOST_SPEED);
        return point;
    }

    private boolean isBetweenObservations(double[] point, int transition) {
        return model.family() == Family.LSTAR
                && fault(point, transition).isEmpty()
                && valuesOnSlope(point, transition) == 0;
    }

    /** Counts the values of s at which G is neither 0 nor 1. */
    private int valuesOnSlope(double[] point, int transition) {
        return distinct(DoubleStream.of(surface.weights(point, transition))
                        .filter(weight -> Math.min(weight, 1 - weight) >= LEAST_WEIGHT))
                .length;
    }

    private double halfWay(int transition, double location) {
        double[] s = surface.column(model.delay(transition));
        return (DoubleStream.of(s).filter(value -> value < location).max().orElseThrow()
                        + DoubleStream.of(s)
                                .filter(value -> value >= location)
                                .min()
                                .orElseThrow())
                / 2;
    }

    private int[] steps(double[] point) {
        return IntStream.rangeClosed(1, model.transitions())
                .map(model::speedAt)
                .filter(at -> model.family() == Family.LSTAR && point[at] >= LOG_MOST_SPEED)
                .toArray();
    }

    private int[] unheld(double[] point) {
        int[] held = steps(point);
        return IntStream.of(model.free())
                .filter(at -> Arrays.binarySearch(held, at) < 0)
                .toArray();
    }

    /** Minimises over some entries of the point. The optimiser moves the speeds and locations; the coefficients follow. */
    private double[] descend(double[] from, int[] entries) {
        Projection projection = new Projection(surface, entries);
        int[] moved = projection.nonlinear();
        int left = maxIterations - iterations;
        if (left <= 0 || moved.length == 0) {
            return projection.complete(from);
        }
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(IntStream.of(moved).mapToDouble(at -> from[at]).toArray())
                .target(surface.column(0))
                .model(values -> {
                    Workers.stopIfInterrupted();
                    return projection.evaluate(filled(from, moved, values));
                })
                .checker((count, before, now) -> count >= left || strays(filled(from, moved, now.getPoint())))
                .maxIterations(left + 1)
                .maxEvaluations(EVALUATIONS_PER_ITERATION * (left + 1))
                .build();
        try {
            LeastSquaresOptimizer.Optimum optimum = OPTIMISER.optimize(problem);
            iterations += optimum.getIterations();
            return projection.complete(filled(from, moved, optimum.getPoint()));
        } catch (MathIllegalStateException stalled) {
            // The verdict on the unchanged point reports this.
            return from;
        }
    }

    private static double[] filled(double[] from, int[] entries, RealVector values) {
        double[] point = from.clone();
        for (int j = 0; j < entries.length; j++) {
            point[entries[j]] = values.getEntry(j);
        }
        return point;
    }

    private boolean strays(double[] point) {
        return IntStream.rangeClosed(1, model.transitions())
                .anyMatch(i -> fault(point, i).isPresent());
    }

    /** Says why a transition is meaningless at a point, if it is. */
    private Optional<String> fault(double[] point, int transition) {
        String speed = model.numbered(model.family().speedName(), transition);
        if (point[model.speedAt(transition)] > LOG_MOST_SPEED) {
            return Optional.of(speed + " grows without limit");
        }
        if (surface.speed(point, transition) < model.family().leastSpeed() && !surface.isFarOut(point, transition)) {
            return Optional.of(
                    speed + " falls towards zero, where the transition cannot be told from its coefficients");
        }
        double[] s = surface.column(model.delay(transition));
        double location = point[model.locationAt(transition)];
        long below = DoubleStream.of(s).filter(value -> value < location).count();
        // On fewer observations than it has coefficients, a logistic regime would fit them exactly.
        long least = model.family() == Family.LSTAR ? model.order() + 2 : 1;
        return model.location().isEmpty() && Math.min(below, s.length - below) < least
                ? Optional.of(model.numbered("c", transition) + " runs to the edge of the data")
                : Optional.empty();
    }

    private Optional<String> verdict(double[] point, int[] estimated) {
        for (int transition = 1; transition <= model.transitions(); transition++) {
            Optional<String> fault = fault(point, transition);
            if (fault.isPresent()) {
                return fault;
            }
        }
        // Down these valleys the gradient is all but singular, and rounding would decide the two checks that follow.
        for (int i = 1; i < model.transitions(); i++) {
            for (int j = i + 1; j <= model.transitions(); j++) {
                if (MathArrays.distanceInf(surface.weights(point, i), surface.weights(point, j)) < SAME_WEIGHT) {
                    return Optional.of("transitions " + i + " and " + j + " merge into one");
                }
            }
        }
        if (model.hasBoundlessSlope(point)
                || IntStream.rangeClosed(1, model.transitions()).anyMatch(i -> isStarved(point, i))) {
            return Optional.of("a regime has too few distinct observations to settle its coefficients");
        }
        LeastSquares step = surface.regress(point, estimated, List.of(), 0);
        if (Double.isNaN(step.rss())) {
            return Optional.of("the gradient is singular, so the parameters are not identified");
        }
        if ((step.rss(0) - step.rss()) / estimated.length < LARGEST_OFFSET * LARGEST_OFFSET * step.variance()) {
            return Optional.empty();
        }
        return Optional.of(
                iterations >= maxIterations
                        ? "the sum of squares was still falling after " + iterations
                                + (iterations == 1 ? " iteration" : " iterations")
                        : "the optimiser stalled short of a minimum");
    }

    /**
     * An exponential transition can close on a gap in the data, where its depth trades off against its speed. A logistic
     * one can leave two values of s on one side, which the line in s then fits exactly wherever the transition lies.
     */
    private boolean isStarved(double[] point, int transition) {
        if (model.location().isPresent()) {
            return false;
        }
        if (model.family() == Family.ESTAR) {
            return DoubleStream.of(surface.weights(point, transition))
                            .filter(weight -> weight <= 0.5)
                            .count()
                    <= model.order() + 1;
        }
        double[] values = distinct(DoubleStream.of(surface.column(model.delay(transition))));
        long below = DoubleStream.of(values)
                .filter(value -> value < point[model.locationAt(transition)])
                .count();
        return model.delay(transition) <= model.order() && Math.min(below, values.length - below) <= 2;
    }

    /** Takes values that differ only by rounding as one. */
    private static double[] distinct(DoubleStream values) {
        return values.map(value -> Math.rint(value / LEAST_WEIGHT) * LEAST_WEIGHT)
                .distinct()
                .toArray();
    }

    /** Numbers interchangeable transitions by their location. */
    private double[] inOrder(double[] from) {
        double[] point = from.clone();
        for (int i = 1; model.zeroed().isEmpty() && i < model.transitions(); i++) {
            for (int j = i + 1; j <= model.transitions(); j++) {
                if (model.delay(i) == model.delay(j) && point[model.locationAt(i)] > point[model.locationAt(j)]) {
                    swap(point, model.coefficientAt(i, 0), model.coefficientAt(j, 0), model.order() + 1);
                    swap(point, model.speedAt(i), model.speedAt(j), 2);
                }
            }
        }
        return point;
    }

    private static void swap(double[] point, int first, int second, int count) {
        double[] kept = Arrays.copyOfRange(point, first, first + count);
        System.arraycopy(point, second, point, first, count);
        System.arraycopy(kept, 0, point, second, count);
    }
}
