package org.tauforge.internal.catalogue.cointegration;

import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.bootstrap.VarWild;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.Term;

/** The wild bootstrap of Johansen's tests. Each statistic is resampled under its own rank, with that many fitted relations. */
record RankBootstrap(Options options, int rank) implements Resampler, VarWild.Relations {
    @Override
    public Resampler forStatistic(String name) {
        int own = IntStream.range(0, Systems.MAX_SERIES)
                .filter(r -> name.equals(Johansen.trace(r)) || name.equals(Johansen.maximum(r)))
                .findFirst()
                .orElse(0);
        return new RankBootstrap(options, own);
    }

    @Override
    public Fit open(Dimensions size) {
        List<Term> dummies = Johansen.dummies(options, size);
        return new VarWild(Term.concat(options.get(JohansenCase.OPTION).all().terms(), dummies), this).open(size);
    }

    /** The relations are fitted beside a free constant: one that is restricted would be taken for a relation if the series drift. */
    @Override
    public VarWild.LongRun in(double[][] series) {
        Batch batch = Batch.ofData(0, series);
        JohansenCase det = options.get(JohansenCase.OPTION);
        // A changing variance makes AIC fit long lags to the noisiest dates, and resamples would take those for real.
        VarOrder order = Johansen.order(options, batch.dimensions());
        Vecm model = Vecm.of(
                Systems.series(batch),
                det.unrestricted() == 0 ? JohansenCase.UC : det,
                Johansen.dummies(options, batch.dimensions()),
                order.isFixed() ? order : new VarOrder(LagCriterion.BIC, order.limit()));
        List<double[]> vectors = IntStream.range(0, rank)
                .mapToObj(relation -> IntStream.range(0, series.length)
                        .mapToDouble(j -> model.beta(relation, j).get()[0])
                        .toArray())
                .toList();
        return new VarWild.LongRun(vectors, 0, Math.max(0, (int) model.order().get()[0] - 1));
    }
}
