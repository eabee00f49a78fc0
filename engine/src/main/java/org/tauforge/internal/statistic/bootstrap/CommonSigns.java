package org.tauforge.internal.statistic.bootstrap;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.tauforge.internal.process.Dimensions;

/** A wild bootstrap of one series, run on each unit of a balanced panel with the same signs, so that correlated units stay so. */
public record CommonSigns(Resampler ofUnit) implements Resampler {
    @Override
    public Fit open(Dimensions size) {
        List<Fit> units = Stream.generate(() -> ofUnit.open(Dimensions.series(size.length())))
                .limit(size.units())
                .toList();
        return new Fit() {
            @Override
            public boolean fit(double[][] series) {
                return IntStream.range(0, units.size())
                        .allMatch(i -> units.get(i).fit(new double[][] {series[i]}));
            }

            @Override
            public void draw(UniformRandomProvider random, double[][] out) {
                long signs = random.nextLong();
                for (int i = 0; i < units.size(); i++) {
                    units.get(i).draw(new SplitMix64(signs), new double[][] {out[i]});
                }
            }
        };
    }
}
