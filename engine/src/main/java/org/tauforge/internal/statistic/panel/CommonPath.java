package org.tauforge.internal.statistic.panel;

import java.util.Arrays;
import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * What {@code demean} removes: in a balanced panel, each date's mean over the units.
 *
 * <p>It is built from the first date's mean and the mean changes. The mean of the levels themselves would jump whenever a
 * unit enters or leaves, and put that jump into every other unit.
 */
final class CommonPath {
    private final Batch panel;
    private final Values path;

    CommonPath(Batch panel, List<Signal> units) {
        if (units.size() < 2) {
            throw new InvalidInputException("demean needs at least 2 units");
        }
        this.panel = panel;
        Dimensions size = panel.dimensions();
        int width = panel.width();
        int[] present = new int[size.dates()];
        for (int i = 0; i < units.size(); i++) {
            for (int date = firstDate(size.extent(i)); date < size.extent(i).end(); date++) {
                present[date]++;
            }
        }
        path = panel.rows(size.dates(), out -> {
            Arrays.fill(out, 0);
            for (int i = 0; i < units.size(); i++) {
                addChanges(units.get(i).get(), size.extent(i), out);
            }
            for (int at = 0; at < out.length; at++) {
                out[at] = out[at] / Math.max(1, present[at / width]) + (at < width ? 0 : out[at - width]);
            }
        });
    }

    void removeFrom(double[] series, int unit) {
        int from = panel.dimensions().extent(unit).start() * panel.width();
        panel.kernels().subtract(series, 0, path.get(), from, series, 0, series.length);
    }

    /** On the panel's first date a unit's level counts as its change; a unit that enters later has none on its first. */
    private static int firstDate(Dimensions.Extent extent) {
        return extent.start() == 0 ? 0 : extent.start() + 1;
    }

    private void addChanges(double[] series, Dimensions.Extent extent, double[] sums) {
        int width = panel.width();
        int offset = extent.start() * width;
        for (int at = firstDate(extent) * width - offset; at < extent.length() * width; at++) {
            sums[offset + at] += series[at] - (at < width ? 0 : series[at - width]);
        }
    }
}
