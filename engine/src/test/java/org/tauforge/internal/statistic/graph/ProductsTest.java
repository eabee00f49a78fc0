package org.tauforge.internal.statistic.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;

class ProductsTest {
    private static final int WIDTH = 8;

    /** The cases cross a tile, start before some lags do, and have more lags than rows. */
    @ParameterizedTest
    @CsvSource({"300, 14, 15", "300, 9, 1", "20, 3, 4", "6, 4, 1", "7, 5, 6"})
    void lagsTakenTogetherHaveTheBitsOfASumInOrder(int length, int most, int fromRow) {
        double[] y = new Random(length).doubles(length * WIDTH, -1, 1).toArray();
        Batch batch = new Batch(new Draws(1, Dimensions.series(length), Kernels.fastest(WIDTH)), new Precomputed());
        batch.load(new double[][] {y});
        for (int lag = 0; lag <= most; lag++) {
            double[] expected = new double[WIDTH];
            for (int at = Math.max(fromRow, 1 + lag) * WIDTH; at < y.length; at++) {
                expected[at % WIDTH] += y[at - WIDTH] * (y[at - lag * WIDTH] - y[at - (lag + 1) * WIDTH]);
            }
            Signal change = batch.series().difference().lag(lag);
            assertThat(Products.amongLags(batch.series().lag(1), change, most, fromRow)
                            .get())
                    .as("lag %d", lag)
                    .isEqualTo(expected);
        }
    }
}
