package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.internal.numerics.LaneRandom;
import org.tauforge.internal.numerics.ResampleKernels;
import org.tauforge.internal.numerics.ResampleKernels.Recursion;
import org.tauforge.internal.numerics.ResampleKernels.Strip;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;

/** A workspace that builds one scheme's resamples in the lanes of a batch, a strip at a time. */
public final class Resamples {
    private final LaneRandom random;
    private final ResampleKernels kernels;
    private final int width;
    private final double[][] sample;
    private double[][] series = {};
    private double[] shocks = {};
    private long[] signs = {};
    private boolean hasSigns;

    Resamples(Draws draws, Dimensions size) {
        random = draws.random();
        kernels = draws.kernels().forResamples();
        width = draws.kernels().width();
        sample = new double[size.units()][size.length()];
    }

    /** Starts on some lane arrays, once every lane has been {@linkplain Draws#startResample given its stream}. */
    void start(double[][] out) {
        series = out;
        hasSigns = false;
    }

    /** Draws each lane's resample alone. */
    void oneByOne(Resampler.Fit fit, Strip strip) {
        for (int lane = strip.from(); lane < strip.from() + strip.lanes(); lane++) {
            fit.draw(random.lane(lane), sample);
            for (int unit = 0; unit < sample.length; unit++) {
                for (int row = 0; row < sample[unit].length; row++) {
                    series[unit][row * width + lane] = sample[unit][row];
                }
            }
        }
    }

    /** Adds a drift to the first series of a strip. */
    void addDrift(double drift, Strip strip) {
        for (int row = 0; row < sample[0].length; row++) {
            for (int lane = strip.from(); lane < strip.from() + strip.lanes(); lane++) {
                series[0][row * width + lane] += drift * row;
            }
        }
    }

    /** Stands in for the resamples of a null that could not be fitted. */
    void fail(Strip strip) {
        for (double[] unit : series) {
            for (int at = strip.from(); at < unit.length; at += width) {
                Arrays.fill(unit, at, at + strip.lanes(), Double.NaN);
            }
        }
    }

    /** Builds the resamples of one series, from the draws that {@link Shocks#draw} would make in each lane. */
    void build(Recursion model, double[] residuals, boolean wild, Strip strip) {
        int size = model.periods() * strip.lanes();
        shocks = shocks.length < size ? new double[size] : shocks;
        if (wild) {
            kernels.giveSigns(signs(model.periods()), residuals, model.first(), strip, shocks);
        }
        for (int lane = 0; !wild && lane < strip.lanes(); lane++) {
            UniformRandomProvider own = random.lane(strip.from() + lane);
            for (int at = lane; at < size; at += strip.lanes()) {
                shocks[at] = residuals[model.first() + own.nextInt(residuals.length - model.first())];
            }
        }
        kernels.rebuild(model, strip, shocks, series[0]);
    }

    /** The first strip draws the signs of all the lanes, since a wild scheme has the same periods in every fit. */
    private long[] signs(int periods) {
        if (!hasSigns) {
            signs = signs.length == periods * width ? signs : new long[periods * width];
            random.fillBits(signs);
            hasSigns = true;
        }
        return signs;
    }
}
