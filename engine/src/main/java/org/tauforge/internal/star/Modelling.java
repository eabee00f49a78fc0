package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The modelling cycle of Teräsvirta (1994) and van Dijk and Franses (1999): choose the order, test linearity for each
 * delay, fit a transition, test what remains, and add another if asked.
 *
 * @param stages the linear model and then one with each further transition, all on one sample
 * @param linearity the test of the linear model for each delay, on its longest sample
 * @param choices what the data decided, in words
 */
public record Modelling(List<StarFit> stages, List<Misspecification.Nonlinearity> linearity, List<String> choices) {
    /** The level at which linearity is rejected, and a further transition is added. */
    public static final double LEVEL = 0.05;

    public static Modelling of(ModelRequest request, double[] y, int maxIterations) {
        Map<StarModel, StarFit> known = new HashMap<>();
        Function<StarModel, StarFit> fitter =
                model -> known.computeIfAbsent(model, key -> StarFit.of(key, y, maxIterations));
        List<String> choices = new ArrayList<>();
        StarModel linear = request.linear(y);
        request.criterion()
                .ifPresent(criterion -> choices.add("p = " + linear.order() + " has the least " + criterion
                        + " among the linear models of order 1 to " + request.longestOrder(y.length) + "."));
        StarModel widest = request.restrict(linear)
                .with(
                        Family.LSTAR,
                        Collections.nCopies(request.choosesTransitions() ? 1 : request.mostTransitions(), 1));
        StarFit.requireRoom(widest, y.length);
        List<Misspecification.Nonlinearity> linearity =
                Misspecification.byDelay(fitter.apply(linear), request.longestDelay(linear.order()));
        int delay = delay(request, 1, linearity, choices);
        Function<Family, StarModel> single = shape -> widest.with(shape, List.of(delay));
        Family family = request.family()
                .orElseGet(() -> better(
                        Misspecification.nonlinearity(fitter.apply(linear), delay)
                                .family(),
                        single.andThen(fitter),
                        choices));
        StarModel model = extend(single.apply(family), request, fitter, choices);
        List<StarFit> stages = IntStream.rangeClosed(0, model.transitions())
                .mapToObj(model::stage)
                .map(fitter)
                .toList();
        return new Modelling(stages, linearity, List.copyOf(choices));
    }

    /** Returns the fit that was asked for. */
    public StarFit result() {
        return stages.get(stages.size() - 1);
    }

    /** Returns the stages that can be compared. */
    public List<StarFit> converged() {
        return stages.stream().filter(StarFit::converged).toList();
    }

    /** Returns the least p-value of some tests times their number (Bonferroni), at most 1. */
    public static double jointPValue(List<Misspecification.Nonlinearity> tests) {
        return Math.min(
                1, tests.size() * Misspecification.strongest(tests).all().pValue());
    }

    /** The steps of the linearity test often mistake the family, so both are fitted. They have equally many parameters. */
    private static Family better(Family indicated, Function<Family, StarFit> fitter, List<String> choices) {
        Family other = indicated == Family.ESTAR ? Family.LSTAR : Family.ESTAR;
        StarFit first = fitter.apply(indicated);
        StarFit second = fitter.apply(other);
        boolean beaten = second.converged() && (!first.converged() || second.rss() < first.rss());
        StarFit loser = beaten ? first : second;
        choices.add("The steps of the linearity test point to " + indicated + ". Both families were fitted, and "
                + loser.model().label() + (loser.converged() ? " has the larger RSS." : " does not converge."));
        return beaten ? other : indicated;
    }

    private static StarModel extend(
            StarModel first, ModelRequest request, Function<StarModel, StarFit> fitter, List<String> choices) {
        StarModel model = first;
        while (model.transitions() < request.mostTransitions()) {
            StarFit fit = fitter.apply(model);
            StarFit tested = fit.isBoundless() ? fitter.apply(model.stage(model.transitions() - 1)) : fit;
            List<Misspecification.Nonlinearity> remaining =
                    Misspecification.byDelay(tested, request.longestDelay(model.order()));
            // A single transition that cannot settle is often a sign of two, so its test does not end the search.
            if (request.choosesTransitions() && fit.converged() && !(jointPValue(remaining) < LEVEL)) {
                choices.add("No transition is added to " + model.label()
                        + ": the test of remaining nonlinearity does not reject at 5%.");
                break;
            }
            List<String> pending = new ArrayList<>();
            List<Integer> delays = new ArrayList<>(model.delays());
            delays.add(delay(request, delays.size() + 1, remaining, pending));
            StarModel larger = model.with(model.family(), delays);
            boolean fits = fit.rows() + model.presample() >= StarFit.leastLength(larger);
            if (request.choosesTransitions() && !(fits && fitter.apply(larger).converged())) {
                choices.add("No transition is added to " + model.label() + ": " + larger.label()
                        + (fits ? " does not converge." : " needs a longer series."));
                break;
            }
            choices.addAll(pending);
            model = larger;
        }
        return model;
    }

    private static int delay(
            ModelRequest request, int transition, List<Misspecification.Nonlinearity> tests, List<String> choices) {
        return request.delay(transition).orElseGet(() -> {
            int best = Misspecification.strongest(tests).delay();
            choices.add("Of the delays 1 to " + tests.size() + ", " + best + " has the least p-value in the test of "
                    + (transition == 1 ? "linearity." : "what remains before transition " + transition + "."));
            return best;
        });
    }
}
