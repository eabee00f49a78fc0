package org.tauforge.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.study.Plan;

/**
 * The tests that a job has begun to compute on its data, before it has a plan. One statistic of a long series can take
 * minutes, and the user should hear by then how long its replications will.
 */
public final class ExpectedWork {
    private record Item(Statistic statistic, String output, Dimensions size, long replications) {}

    private final Set<Item> items = ConcurrentHashMap.newKeySet();

    private ExpectedWork() {}

    /** Returns that of the job which fills these tables. */
    public static ExpectedWork of(Precomputed tables) {
        return tables.get(ExpectedWork.class, ExpectedWork.class, ExpectedWork::new);
    }

    /** Adds work to come. The same statistic at the same size counts once. */
    public void add(Statistic statistic, String output, Dimensions size, long replications) {
        items.add(new Item(statistic, output, size, replications));
    }

    public int count() {
        return items.size();
    }

    /** Returns plans that take about as long. */
    public List<Plan> plans() {
        return items.stream()
                .map(item -> TimeEstimate.onWalks(
                        List.of(Map.entry(item.statistic(), item.output())), item.size(), item.replications()))
                .toList();
    }
}
