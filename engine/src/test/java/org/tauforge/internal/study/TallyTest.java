package org.tauforge.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tauforge.internal.aggregate.Aggregator;
import org.tauforge.internal.catalogue.Catalogue;

class TallyTest {
    private static final int BLOCKS = 20_000;

    /** Every reading fails, so each aggregator's count of failures shows how many replications it has taken in. */
    @Test
    void aCheckpointNeverHoldsHalfABlock() throws IOException {
        Study study =
                Study.of(Measure.CRITICAL_VALUES, List.of("adf", "kss", "kpss")).withVariable("T", List.of("25"));
        Plan plan = new Plan(Grid.cells(study, Catalogue.standard()), BLOCKS, 1);
        double[][] readings = IntStream.range(0, plan.passes().get(0).readings().size())
                .mapToObj(reading -> new double[] {Double.NaN})
                .toArray(double[][]::new);
        Tally tally = new Tally(plan);
        CompletableFuture<Void> adding = CompletableFuture.runAsync(() -> IntStream.range(0, BLOCKS)
                .parallel()
                .forEach(number -> {
                    List<Aggregator> parts = tally.fork(0);
                    parts.forEach(part -> part.add(readings, 1));
                    tally.add(new Block(0, number, 1), parts);
                }));
        do {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            tally.write(new DataOutputStream(bytes));
            Tally saved = Tally.read(plan, new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
            assertThat(saved.figures()).allMatch(figure -> figure.failed() == saved.done(0));
        } while (!adding.isDone());
        adding.join();
        assertThat(tally.figures()).allMatch(figure -> figure.failed() == BLOCKS);
    }
}
