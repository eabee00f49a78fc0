package org.tauforge.internal.statistic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;

/**
 * A bootstrap as a user asks for it, such as {@code wild(order=0)}.
 *
 * @param method its name, or empty for the test's usual one
 * @param order that of its autoregression, or empty for the method's own rule
 */
public record Scheme(Optional<String> method, Optional<LagRule> order) {
    public static final Scheme USUAL = new Scheme(Optional.empty(), Optional.empty());
    public static final String ORDER = "order";

    /** Stands for the method that each test declares. */
    public static final String AUTO = "auto";

    private static final Option<LagCriterion> CRITERIA =
            Option.choice(ORDER, "the criterion", LagCriterion.AIC, LagCriterion.INFORMATION);

    /** Reads {@code wild} or {@code wild(order=2)}. */
    public static Scheme parse(String text) {
        Call call = Call.parse(text);
        Map<String, String> settings = new LinkedHashMap<>();
        call.settings()
                .forEach((option, value) -> settings.put(Names.require("option", option, List.of(ORDER)), value));
        return of(Optional.of(call.name()), Optional.ofNullable(settings.get(ORDER)));
    }

    /** Reads an order, which is a number or the criterion that chooses it. */
    public static Scheme of(Optional<String> method, Optional<String> order) {
        return new Scheme(
                method,
                order.map(text -> Numbers.parse(text).isPresent()
                        ? LagRule.fixed(Option.parseWhole(ORDER, text, 0, LagRule.MAX_LAGS))
                        : new LagRule(CRITERIA.parser().apply(text), LagRule.AUTOMATIC)));
    }

    public boolean isAuto() {
        return method.map(Names::fold).equals(Optional.of(AUTO));
    }

    /** Returns what is set besides the method, as in a call. */
    public Map<String, String> settings() {
        return order.map(rule ->
                        Map.of(ORDER, rule.isFixed() ? Integer.toString(rule.limit()) : Names.of(rule.criterion())))
                .orElse(Map.of());
    }

    @Override
    public String toString() {
        return Call.text(method.orElse("the test's usual"), settings());
    }
}
