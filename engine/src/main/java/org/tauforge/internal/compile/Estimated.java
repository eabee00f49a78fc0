package org.tauforge.internal.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;

/**
 * A number whose wiring depends on the data, as a regression does on a frequency that was estimated. It is wired for each
 * value that some replication has, and each lane takes the result of its own.
 */
final class Estimated {
    private static final int MAX_ASSUMED = 200;

    /** A guess at how many cases one batch meets, for the count of work. */
    private static final int USUAL_CASES = 8;

    private record Key(Estimated number, Map<Values, Double> assumed) {}

    /** The result under some assumptions, or the next number to assume a value of. */
    private record Branch(Value.Lanes number, boolean isResult) {}

    private final Lowering scope;
    private final Node node;

    private Estimated(Lowering scope, Node node) {
        this.scope = scope;
        this.node = node;
    }

    /** Lowers a number: directly if that can be done, and else case by case. */
    static Value lower(Lowering scope, Node node) {
        try {
            return scope.compound(node);
        } catch (CallSite.EstimatedException e) {
            scope.requireFixed(node);
            return new Estimated(scope, node).value();
        }
    }

    private Value value() {
        Batch batch = scope.batch();
        double before = batch.budget().work();
        Map<Values, Double> assumed = Map.of();
        Branch branch = kept(assumed);
        while (!branch.isResult()) {
            assumed = and(assumed, branch.number().values(), branch.number().typical());
            branch = kept(assumed);
        }
        batch.budget().spend(USUAL_CASES * (batch.budget().work() - before));
        return new Value.Lanes(
                batch.values(out -> {
                    Arrays.fill(out, Double.NaN);
                    List<Integer> all =
                            IntStream.range(0, batch.draws().count()).boxed().toList();
                    resolve(Map.of(), all, out);
                }),
                branch.number().typical());
    }

    private Branch kept(Map<Values, Double> assumed) {
        return scope.batch().share(new Key(this, assumed), Branch.class, () -> wire(assumed));
    }

    private void resolve(Map<Values, Double> assumed, List<Integer> lanes, double[] out) {
        scope.batch().visit(new Key(this, assumed), Branch.class, () -> wire(assumed), branch -> {
            double[] numbers = branch.number().values().get();
            if (branch.isResult()) {
                lanes.forEach(lane -> out[lane] = numbers[lane]);
                return;
            }
            lanes.stream()
                    .filter(lane -> !Double.isNaN(numbers[lane]))
                    .collect(Collectors.groupingBy(lane -> numbers[lane]))
                    .forEach((number, alike) ->
                            resolve(and(assumed, branch.number().values(), number), alike, out));
        });
    }

    private Branch wire(Map<Values, Double> assumed) {
        Value result;
        try {
            result = scope.assuming(assumed).compound(node);
        } catch (CallSite.EstimatedException e) {
            if (assumed.size() == MAX_ASSUMED) {
                throw e.site.position()
                        .error("the rows of one value may depend on at most " + MAX_ASSUMED + " estimated numbers");
            }
            return new Branch(e.number, false);
        } catch (UndefinedException e) {
            result = new Value.Known(Double.NaN);
        }
        return new Branch(result.inLanes(scope.batch()), true);
    }

    private static Map<Values, Double> and(Map<Values, Double> assumed, Values number, double value) {
        Map<Values, Double> more = new HashMap<>(assumed);
        more.put(number, value);
        return more;
    }
}
