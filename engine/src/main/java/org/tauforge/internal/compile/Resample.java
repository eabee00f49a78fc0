package org.tauforge.internal.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Draw;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * One wiring of a resample. Its lanes hold resamples, several of which may be of one sample. So what depends on the data
 * alone is wired as in the test itself, computed once for each sample, and only then spread to the lanes that need it.
 */
final class Resample {
    /** Numbers of the samples, in the lanes of their resamples. */
    private record Spread(Values ofSamples, Values values) implements Values {
        @Override
        public double[] get() {
            return values.get();
        }
    }

    private record SpreadKey(ResampleDraws draws, Values ofSamples) {}

    private record Variate(ResampleDraws draws, Node.Draw draw, int unit) {}

    private record Drawn(Resample resample, Signal of) {}

    private final OwnBootstrap scheme;
    private final Wiring data;
    private final ResampleDraws draws;
    private final Batch batch;

    /** The rows that every series drawn from has, and the length of a block, which is 0 until one is drawn. */
    private int first;

    private int end;
    private int block;
    private boolean isClosed;

    Resample(OwnBootstrap scheme, Wiring data, ResampleDraws draws) {
        this.scheme = scheme;
        this.data = data;
        this.draws = draws;
        batch = data.rows().sample();
        end = batch.length();
    }

    /** Says whether a node is a number or a series that is the same in all resamples, given the variables that it reads. */
    boolean isOfData(Node node, List<Value> variables) {
        return node.type().isArithmetic()
                && variables.stream().allMatch(value -> value instanceof Value.Known || value instanceof Value.Formula)
                && !scheme.draws(node);
    }

    /** Lowers such a node. What is assumed of a resample's lane holds of its sample's, and the other way round. */
    Value ofData(Map<Values, Double> assumed, BiFunction<Wiring, Map<Values, Double>, Value> lowering) {
        Map<Values, Double> ofSamples = new HashMap<>();
        assumed.forEach((values, number) -> {
            if (values instanceof Spread spread) {
                ofSamples.put(spread.ofSamples(), number);
            }
        });
        Value value;
        try {
            value = lowering.apply(data, ofSamples);
        } catch (CallSite.EstimatedException e) {
            throw new CallSite.EstimatedException(spread(e.number), e.site);
        }
        if (value instanceof Value.Series series) {
            Signal x = series.signal();
            return new Value.Series(x.batch()
                    .derive(
                            new SpreadKey(draws, x),
                            x.firstRow(),
                            out -> draws.spread(x.get(), x.at(x.firstRow()), out, x.firstRow() * batch.width())));
        }
        return value instanceof Value.Lanes lanes ? spread(lanes) : value;
    }

    Value variate(Node.Draw draw, Value unit) {
        Variate key = new Variate(draws, draw, (int) ((Value.Known) unit).number());
        Values values = batch.share(List.of(key), Values.class, () -> draws.variate(draw, key.unit()));
        return draw.shape().overTime() ? new Value.Series(batch.view(key, values)) : new Value.Lanes(values);
    }

    /** Wires {@code draw(e)}. All calls share their dates, which so come from the rows that all their series have. */
    Value atDrawnDates(CallSite call) {
        Signal x = call.series(0);
        Value given = call.keywords().get(Draw.BLOCK);
        double length = given == null ? 1 : call.known(given);
        if (!isClosed) {
            first = Math.max(first, x.firstRow());
            end = Math.min(end, Rows.length(x));
        }
        if (length != Math.rint(length) || length < 1 || length > end - first) {
            throw call.refusal("a block must be a whole number from 1 to " + Math.max(0, end - first)
                    + ", the dates that can be drawn, not " + Numbers.text(length));
        }
        if (block != 0 && block != length) {
            throw call.site().position().error("all calls of draw share their dates, and so need the same block");
        }
        block = (int) length;
        return new Value.Series(batch.derive(new Drawn(this, x), 0, out -> pick(x, out)));
    }

    /** Fixes the dates that can be drawn, so that none depends on what is wired while the resamples run. */
    void close() {
        isClosed = true;
    }

    private void pick(Signal x, double[] out) {
        if (x.firstRow() > first || Rows.length(x) < end) {
            Arrays.fill(out, Double.NaN);
            return;
        }
        double[] uniforms = draws.dates();
        double[] values = x.get();
        int width = batch.width();
        int starts = end - first - block + 1;
        for (int row = 0; row < batch.length(); row++) {
            int offset = x.at(first + row % block);
            int drawn = (row - row % block) * width;
            for (int lane = 0; lane < width; lane++) {
                int start = (int) (uniforms[drawn + lane] * starts);
                out[row * width + lane] = values[offset + start * width + lane];
            }
        }
    }

    private Value.Lanes spread(Value.Lanes number) {
        Values of = number.values();
        return new Value.Lanes(
                batch.share(
                        new SpreadKey(draws, of),
                        Values.class,
                        () -> new Spread(of, batch.values(out -> draws.spread(of.get(), 0, out, 0)))),
                number.typical());
    }
}
