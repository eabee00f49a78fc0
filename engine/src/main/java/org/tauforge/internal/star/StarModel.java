package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;

/**
 * y[t] = b0'x + sum b_i'x G(speed_i, y[t - d_i] - c_i) + e[t], where x = (1, y[t-1], .., y[t-p]). With no transition it is
 * the linear autoregression.
 *
 * <p>A point lists the coefficients block by block, b0 first, and then each transition's speed and location. Transitions
 * are numbered from 1, like their blocks.
 *
 * @param delays d for each transition
 * @param presample the first observations, which serve only as lags
 * @param intercepts false to leave the 1 out of every block
 * @param location c, if it is given and not estimated
 * @param zeroed the names of coefficients that are held at zero
 */
public record StarModel(
        Family family,
        int order,
        List<Integer> delays,
        int presample,
        boolean intercepts,
        OptionalDouble location,
        List<String> zeroed) {
    private static final double LARGEST_SLOPE = 1000;

    /** Returns the linear autoregression on its longest sample. */
    public static StarModel linear(int order, boolean intercepts) {
        return new StarModel(Family.LSTAR, order, List.of(), order, intercepts, OptionalDouble.empty(), List.of());
    }

    /** Returns the model with these transitions, on a shorter sample if they need one. */
    public StarModel with(Family shape, List<Integer> lags) {
        int needed = lags.stream().reduce(presample, Math::max);
        return new StarModel(shape, order, List.copyOf(lags), needed, intercepts, location, zeroed);
    }

    public StarModel restricted(OptionalDouble given, List<String> zeros) {
        return new StarModel(family, order, delays, presample, intercepts, given, List.copyOf(zeros));
    }

    /** Returns the model with its first few transitions, on the same sample. With none it is unrestricted. */
    public StarModel stage(int count) {
        StarModel fewer = with(family, delays.subList(0, count));
        return count == 0 ? fewer.restricted(OptionalDouble.empty(), List.of()) : fewer;
    }

    public int transitions() {
        return delays.size();
    }

    /** Returns AR, ESTAR, LSTAR, or MLSTAR with its number of transitions. */
    public String label() {
        return transitions() == 0 ? "AR" : transitions() == 1 ? family.name() : "MLSTAR" + transitions();
    }

    /** Returns the call that names this model, with nothing left to choose. */
    public String call() {
        Map<String, String> settings = new LinkedHashMap<>(Map.of("p", String.valueOf(order)));
        if (transitions() > 1) {
            settings.put("transitions", String.valueOf(transitions()));
        }
        for (int i = 1; i <= transitions(); i++) {
            settings.put(numbered("d", i), String.valueOf(delay(i)));
        }
        location.ifPresent(c -> settings.put("c", Numbers.text(c)));
        if (!intercepts) {
            settings.put("det", "none");
        }
        return Call.text(transitions() > 1 ? "mlstar" : Names.fold(label()), settings);
    }

    /** Returns the name of each entry of a point: mu0, phi0_1, .., mu1, phi1_1, .., gamma, c. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (int block = 0; block <= transitions(); block++) {
            for (int lag = 0; lag <= order; lag++) {
                names.add(lag == 0 ? "mu" + block : "phi" + block + "_" + lag);
            }
        }
        for (int i = 1; i <= transitions(); i++) {
            names.addAll(List.of(numbered(family.speedName(), i), numbered("c", i)));
        }
        return names;
    }

    /** Returns a transition's symbol, which needs no number if it is the only one. */
    public String numbered(String symbol, int transition) {
        return transitions() == 1 ? symbol : symbol + transition;
    }

    /** Says whether a name is that of a transition's speed. */
    public boolean isSpeed(String name) {
        return name.startsWith(family.speedName());
    }

    public int delay(int transition) {
        return delays.get(transition - 1);
    }

    /** Returns where a point holds a block's coefficient of y[t - lag], or its intercept for lag 0. */
    int coefficientAt(int block, int lag) {
        return block * (order + 1) + lag;
    }

    int coefficients() {
        return coefficientAt(transitions() + 1, 0);
    }

    int speedAt(int transition) {
        return coefficients() + 2 * (transition - 1);
    }

    int locationAt(int transition) {
        return speedAt(transition) + 1;
    }

    int size() {
        return speedAt(transitions() + 1);
    }

    /** Returns the entries of a point that are estimated. */
    int[] free() {
        List<String> names = names();
        return IntStream.range(0, size())
                .filter(at -> at < coefficients()
                        ? !zeroed.contains(names.get(at)) && (intercepts || at % (order + 1) != 0)
                        : location.isEmpty() || at != locationAt(1))
                .toArray();
    }

    /** Says whether a point is on its way to an infinite slope. Slopes are the same in any units. */
    boolean hasBoundlessSlope(double[] point) {
        return transitions() > 0
                && IntStream.range(0, coefficients())
                        .anyMatch(at -> at % (order + 1) != 0 && Math.abs(point[at]) > LARGEST_SLOPE);
    }

    /** Says whether every intercept is free, so that the series can be centred without changing the model. */
    boolean absorbsAShift() {
        return intercepts && zeroed.stream().noneMatch(name -> name.startsWith("mu"));
    }
}
