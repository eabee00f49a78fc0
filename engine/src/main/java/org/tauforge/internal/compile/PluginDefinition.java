package org.tauforge.internal.compile;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tauforge.api.PanelPlugin;
import org.tauforge.api.ReplicationException;
import org.tauforge.api.Tail;
import org.tauforge.api.TestPlugin;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** Makes a catalogue test of a user's Java code. */
public final class PluginDefinition {
    private PluginDefinition() {}

    public static TestDefinition of(TestPlugin plugin) {
        Tail tail = plugin.tail();
        TestDefinition.Scope scope =
                plugin instanceof PanelPlugin ? TestDefinition.Scope.PANEL : TestDefinition.Scope.SERIES;
        return UserNull.set(UserNull.declare(plugin.name(), plugin.title(), scope), scope, plugin.nullProcess())
                .paysPerBatch(takesBlocks(plugin))
                .statistic((options, batch) -> List.of(
                        Output.main(
                                "statistic",
                                tail,
                                plugin instanceof PanelPlugin panel ? ofSeveral(panel, batch) : values(plugin, batch)),
                        Output.estimate("n", batch.constant(batch.length()))));
    }

    private static Values ofSeveral(PanelPlugin plugin, Batch batch) {
        double[][] kept = new double[batch.dimensions().units()][batch.length()];
        double[][] series = kept.clone();
        IntConsumer copy = lane -> {
            for (int unit = 0; unit < kept.length; unit++) {
                batch.series(unit).copyLane(lane, kept[unit]);
                series[unit] = kept[unit];
            }
        };
        return batch.values(out -> {
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                copy.accept(lane);
                try {
                    out[lane] = plugin.statistic(series);
                } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                    copy.accept(lane);
                    throw new ReplicationException(
                            plugin.name() + " threw " + e,
                            batch.draws().firstReplication() + lane + 1,
                            Stream.of(kept).flatMapToDouble(DoubleStream::of).toArray(),
                            e);
                }
            }
        });
    }

    private static boolean takesBlocks(TestPlugin plugin) {
        return Stream.of(plugin.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("statistics") && !method.isDefault());
    }

    private static Values values(TestPlugin plugin, Batch batch) {
        Signal y = batch.series();
        List<double[]> lanes = List.of(new double[batch.width()][batch.length()]);
        DoubleBuffer results = DoubleBuffer.allocate(batch.width());
        DoubleConsumer taking = results::put;
        return batch.values(out -> {
            int count = batch.draws().count();
            List<double[]> block = count == lanes.size() ? lanes : lanes.subList(0, count);
            for (int lane = 0; lane < count; lane++) {
                y.copyLane(lane, block.get(lane));
            }
            results.clear().limit(count);
            try {
                plugin.statistics(block, taking);
                if (results.hasRemaining()) {
                    throw new IllegalStateException(results.position() + " values for " + count + " series");
                }
                results.get(0, out, 0, count);
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                int lane = Math.min(results.position(), count - 1);
                y.copyLane(lane, block.get(lane));
                throw new ReplicationException(
                        plugin.name() + " threw " + e, batch.draws().firstReplication() + lane + 1, block.get(lane), e);
            }
        });
    }
}
