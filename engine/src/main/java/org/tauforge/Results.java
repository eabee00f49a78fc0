package org.tauforge;

import java.util.List;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.table.FigureTable;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.TextTable;

/** The figures of a finished {@link Simulation}. */
public final class Results {
    private final String title;
    private final List<Figure> figures;
    private final long seed;

    Results(String title, List<Figure> figures, long seed) {
        this.title = title;
        this.figures = figures;
        this.seed = seed;
    }

    /**
     * Returns the figures.
     *
     * @return one for each test, statistic, option, parameter, sample size and level
     */
    public List<Figure> figures() {
        return figures;
    }

    /**
     * Returns the seed.
     *
     * @return the seed that reproduces these figures
     */
    public long seed() {
        return seed;
    }

    /** Returns the table as the command line prints it. */
    @Override
    public String toString() {
        return TextTable.render(FigureTable.of(title, figures, Layout.AUTOMATIC, Seed.of(seed)));
    }
}
