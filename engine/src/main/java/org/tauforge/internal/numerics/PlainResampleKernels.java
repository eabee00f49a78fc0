package org.tauforge.internal.numerics;

/** The resample kernels as scalar loops. */
record PlainResampleKernels(int width) implements ResampleKernels {
    @Override
    public void giveSigns(long[] bits, double[] residuals, int first, Strip strip, double[] shocks) {
        for (int lane = 0; lane < strip.lanes(); lane++) {
            for (int period = 0; period < residuals.length - first; period++) {
                long sign = bits[period * width + strip.from() + lane] >> 63 | 1;
                shocks[period * strip.lanes() + lane] = (double) sign * residuals[first + period];
            }
        }
    }

    @Override
    public void rebuild(Recursion model, Strip strip, double[] x, double[] out) {
        double[] slopes = model.slopes();
        double[] path = model.path();
        int lanes = strip.lanes();
        for (int lane = 0; lane < lanes; lane++) {
            for (int row = 0; row < model.first(); row++) {
                out[row * width + strip.from() + lane] = path[row];
            }
            double level = path[0];
            for (int period = 0, at = lane; period < model.periods(); period++, at += lanes) {
                if (period >= model.unlagged()) {
                    double predicted = 0;
                    for (int j = 0; j < Math.min(slopes.length, period); j++) {
                        predicted += slopes[j] * x[at - (j + 1) * lanes];
                    }
                    x[at] += predicted;
                }
                if (period >= model.warmUp()) {
                    int row = period - model.warmUp() + model.first();
                    level = model.ofChanges() ? level + (x[at] + path[row]) : x[at] + path[row];
                    out[row * width + strip.from() + lane] = level;
                }
            }
        }
    }
}
