package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.CalledTest;
import org.tauforge.internal.functions.Ols;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Inputs;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The fast paths of searches. A rule is shown each part of a body that is a number and moves with the search, outermost
 * first, after the script's own functions have been spelt out. A part that it takes becomes an input of what is left.
 */
final class Rules {
    /** Recognises the parts that it has a sweep for. Its name is shown by a dry run. */
    record Rule(String name, BiFunction<Node, Rules, Optional<FastPath>> sweep) {}

    private static final List<Rule> ALL = List.of(
            new Rule("running sums over windows", WindowSweep::of),
            new Rule("running sums over the dates of a shift", ShiftSweep::of),
            new Rule("a table of deterministic trends", TrendSweep::of));

    /** A part that a rule took, and the input that stands for it. */
    record Swept(Node part, FastPath sweep, Node.Bound name, Inputs.Input input) {}

    /** A member of a regression, however it was spelt: {@code ols(columns, keywords).member(tested)}. */
    record Reading(List<Node> columns, LagRule lags, String member, CallSite tested) {
        /** Returns the {@code detrend} or plain {@code ols} that leaves u, if this is {@code ols(diff(u), u[t-1]).t(1)}. */
        Optional<Node.Call> detrending() {
            if (columns.size() != 2
                    || !(columns.get(1) instanceof Node.Row lagged)
                    || !member.equals("t")
                    || !tested.values().equals(List.of(new Value.Known(1)))) {
                return Optional.empty();
            }
            Node u = lagged.series();
            List<Node> differences = List.of(difference(u, lagged.site()), Node.apply(Operation.SUBTRACT, u, lagged));
            Node fit = u instanceof Node.Field field && field.name().equals("resid") ? field.of() : u;
            return lagged.equals(lag(u, lagged.site()))
                            && differences.contains(columns.get(0))
                            && fit instanceof Node.Call call
                            && (call.function().equals("detrend")
                                    || (call.function().equals("ols")
                                            && call.keywords().isEmpty()))
                    ? Optional.of(call)
                    : Optional.empty();
        }
    }

    private final Lowering scope;
    private final Node.Over over;
    private final Points points;
    private final Map<Node, Swept> taken = new LinkedHashMap<>();

    Rules(Lowering scope, Node.Over over, Points points) {
        this.scope = scope;
        this.over = over;
        this.points = points;
    }

    Lowering scope() {
        return scope;
    }

    Node.Over search() {
        return over;
    }

    Points points() {
        return points;
    }

    List<Swept> taken() {
        return List.copyOf(taken.values());
    }

    /** Returns an expression with an input for each part that a rule takes. */
    Node rewrite(Node node) {
        if (node.type() != Type.NUMBER || !points.moves(node)) {
            return node;
        }
        for (int j = 0; j < ALL.size() && !taken.containsKey(node); j++) {
            attempt(ALL.get(j), node);
        }
        Swept swept = taken.get(node);
        if (swept != null) {
            return swept.name();
        } else if (node instanceof Node.Apply apply) {
            return new Node.Apply(apply.operation(), rewrite(apply.arguments()), Type.NUMBER);
        } else if (node instanceof Node.Call call) {
            return new Node.Call(call.function(), rewrite(call.arguments()), call.keywords(), Type.NUMBER, call.site());
        }
        return node;
    }

    private List<Node> rewrite(List<Node> nodes) {
        return nodes.stream().map(this::rewrite).toList();
    }

    private void attempt(Rule rule, Node part) {
        Optional<FastPath> found;
        try {
            found = rule.sweep().apply(part, this);
        } catch (CallSite.EstimatedException | OwnCall.EndlessException e) {
            // The whole search is wired for each value of an estimated number, and the rule tried again.
            throw e;
        } catch (InvalidInputException e) {
            // What is wrong at some point is refused when that point is wired, unless an 'if' avoids it.
            return;
        }
        found.ifPresent(sweep -> {
            int depth = scope.depth() + taken.size();
            taken.put(
                    part,
                    new Swept(
                            part,
                            sweep,
                            new Node.Bound("#" + depth),
                            scope.batch().inputs().add()));
            scope.batch().searches().take(rule.name());
        });
    }

    /** Reads a part as a member of a regression whose options do not move. The t ratio of {@code adf} is spelt as one. */
    Optional<Reading> regression(Node part) {
        if (!(part instanceof Node.Field field && field.of() instanceof Node.Call call)
                || Stream.concat(call.keywords().values().stream(), field.arguments().stream())
                        .anyMatch(points::moves)) {
            return Optional.empty();
        }
        if (call.type() == Ols.TYPE
                && !call.function().equals(Node.Call.CHOICE)
                && Ols.isPlain(call.keywords().keySet())) {
            LagRule lags = Ols.lagRule(scope.arguments(List.of(), call.keywords(), call.site()));
            return Optional.of(new Reading(
                    call.arguments(), lags, field.name(), scope.arguments(field.arguments(), field.site())));
        }
        if (!call.function().equals(DickeyFuller.TEST)
                || !Set.of(Node.Field.MAIN, "tau").contains(field.name())
                || !(scope.wiring().definition().function(call.function()) instanceof CalledTest adf)) {
            return Optional.empty();
        }
        Options given = scope.arguments(List.of(), call.keywords(), call.site()).options(adf.options());
        Options options = adf.definition().configure(given.values()).options();
        List<Term> terms = DickeyFuller.terms(options);
        List<Node> trend = List.of(new Node.Constant(1), Node.Index.TIME);
        if (terms.size() > trend.size()
                || !terms.equals(Deterministic.TREND.terms().subList(0, terms.size()))) {
            return Optional.empty();
        }
        Node x = call.arguments().get(0);
        List<Node> columns = new ArrayList<>(List.of(difference(x, call.site()), lag(x, call.site())));
        columns.addAll(trend.subList(0, terms.size()));
        return Optional.of(
                new Reading(columns, options.lagRule(), "t", scope.arguments(trend.subList(0, 1), field.site())));
    }

    static Node difference(Node x, Site site) {
        return Node.Call.of("diff", Type.SERIES, site.position(), List.of(x));
    }

    static Node lag(Node x, Site site) {
        return new Node.Row(x, Node.apply(Operation.SUBTRACT, Node.Index.TIME, new Node.Constant(1)), site);
    }
}
