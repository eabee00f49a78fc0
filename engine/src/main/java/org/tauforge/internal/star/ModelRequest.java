package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * A model as a user names it, with some things perhaps left to the data: {@code estar}, {@code lstar}, {@code mlstar}, or
 * {@code star} for whichever of the first two fits better.
 */
public final class ModelRequest {
    public static final int MAX_ORDER = 24;
    public static final int MAX_TRANSITIONS = 3;

    private static final String AUTO = "auto";
    private static final String MLSTAR = "mlstar";
    private static final int USUAL_LONGEST_ORDER = 12;
    private static final int USUAL_LONGEST_DELAY = 4;
    private static final int ROWS_PER_LAG = 15;

    private final String name;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<String> zeroed;

    private ModelRequest(Call call, List<String> zeroed) {
        this.zeroed = List.copyOf(zeroed);
        name = Names.require("model", call.name(), List.of("star", "estar", "lstar", MLSTAR));
        List<String> options = new ArrayList<>(List.of("p", "max-p", "d", "max-d", "det"));
        options.addAll(name.equals(MLSTAR) ? List.of("transitions", "d1", "d2", "d3") : List.of("c"));
        call.settings().forEach((written, value) -> settings.put(Names.require("option", written, options), value));
        settings.forEach(ModelRequest::check);
        for (int i = mostTransitions() + 1; i <= MAX_TRANSITIONS; i++) {
            if (settings.containsKey("d" + i)) {
                throw new InvalidInputException("d" + i + " needs transitions=" + i + " or more");
            }
        }
    }

    /**
     * Reads a call.
     *
     * @param zeroed the names of coefficients to hold at zero
     */
    public static ModelRequest parse(String call, List<String> zeroed) {
        return Refusals.within("model", () -> new ModelRequest(Call.parse(call), zeroed));
    }

    /** Returns the family, unless the data are to choose it. */
    Optional<Family> family() {
        return name.equals("star") ? Optional.empty() : Optional.of(name.equals("estar") ? Family.ESTAR : Family.LSTAR);
    }

    /** Returns the criterion that chooses p, unless p is given. */
    public Optional<LagCriterion> criterion() {
        return number("p").isPresent()
                ? Optional.empty()
                : Optional.of(Names.require("p", settings.getOrDefault("p", "bic"), LagCriterion.class));
    }

    /** Returns the linear model that the search starts from. */
    public StarModel linear(double[] y) {
        boolean intercepts = Names.find(settings.getOrDefault("det", ""), List.of("none", "n"))
                .isEmpty();
        int order = criterion()
                .map(criterion -> StarFit.bestLinearOrder(criterion, y, longestOrder(y.length), intercepts))
                .orElseGet(() -> number("p").orElseThrow());
        return StarModel.linear(order, intercepts);
    }

    public int longestOrder(int length) {
        return number("max-p").orElse(Math.max(1, Math.min(USUAL_LONGEST_ORDER, length / ROWS_PER_LAG)));
    }

    /** Returns the longest delay that is tested: by default p, 4, or the longest given, whichever is most. */
    int longestDelay(int order) {
        return number("max-d")
                .orElse(IntStream.rangeClosed(1, mostTransitions())
                        .map(i -> delay(i).orElse(0))
                        .reduce(Math.max(order, USUAL_LONGEST_DELAY), Math::max));
    }

    /** Returns a transition's delay, unless the data are to choose it. */
    Optional<Integer> delay(int transition) {
        return number(settings.containsKey("d" + transition) ? "d" + transition : "d");
    }

    boolean choosesTransitions() {
        return Names.fold(settings.getOrDefault("transitions", "")).equals(AUTO);
    }

    int mostTransitions() {
        return name.equals(MLSTAR) ? number("transitions").orElse(choosesTransitions() ? MAX_TRANSITIONS : 2) : 1;
    }

    /** Says which of the options that were set have no effect, and why. */
    List<String> idleOptions() {
        List<String> idle = new ArrayList<>();
        if (settings.containsKey("max-p") && criterion().isEmpty()) {
            idle.add("max-p has no effect unless p is chosen from the data");
        }
        if (settings.containsKey("d")
                && IntStream.rangeClosed(1, mostTransitions()).allMatch(i -> settings.containsKey("d" + i))) {
            idle.add("d has no effect, since each transition has a delay of its own");
        }
        return idle;
    }

    /** Returns a model with the user's restrictions, refusing those that it cannot bear. */
    StarModel restrict(StarModel model) {
        StarModel widest = model.with(model.family(), Collections.nCopies(mostTransitions(), 1));
        List<String> coefficients = widest.names().subList(0, widest.coefficients());
        List<String> zeros = zeroed.stream()
                .map(written -> Refusals.within("zero", () -> Names.require("coefficient", written, coefficients)))
                .toList();
        int[] free = widest.restricted(OptionalDouble.empty(), zeros).free();
        for (int block = 1; block <= widest.transitions(); block++) {
            int number = block;
            if (IntStream.of(free).noneMatch(at -> at < widest.coefficients() && at / (model.order() + 1) == number)) {
                throw new InvalidInputException("zero: transition " + block + " must keep a coefficient");
            }
        }
        return model.restricted(Numbers.parse(settings.getOrDefault("c", AUTO)), zeros);
    }

    private Optional<Integer> number(String option) {
        OptionalDouble value = Numbers.parse(settings.getOrDefault(option, AUTO));
        return value.isPresent() ? Optional.of((int) value.getAsDouble()) : Optional.empty();
    }

    private static void check(String option, String value) {
        if (option.equals("det")) {
            Names.require("det", value, List.of("none", "constant", "n", "c"));
        } else if (Numbers.parse(value).isEmpty() && !option.startsWith("max-")) {
            List<String> words = option.equals("p")
                    ? LagCriterion.INFORMATION.stream().map(Names::of).toList()
                    : List.of(AUTO);
            if (Names.find(value, words).isEmpty()) {
                throw new InvalidInputException(
                        option + " must be a number or " + String.join(", ", words) + ", not " + Names.quote(value));
            }
        } else if (!option.equals("c")) {
            Option.parseWhole(option, value, 1, option.equals("transitions") ? MAX_TRANSITIONS : MAX_ORDER);
        }
    }
}
