package org.tauforge.io.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tauforge.api.Series;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.data.table.Row;
import org.tauforge.io.internal.data.table.Timeline;

/** A named run of consecutive observations, each with the file's own date label. */
public final class DatedSeries implements Series {
    private final String name;
    private final double[] values;
    private final List<Row> rows;
    private final Timeline timeline;

    DatedSeries(String name, double[] values, List<Row> rows, Timeline timeline) {
        this.name = name;
        this.values = values;
        this.rows = rows;
        this.timeline = timeline;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public int length() {
        return values.length;
    }

    @Override
    public boolean isDated() {
        return timeline.labels().isPresent();
    }

    @Override
    public String label(int observation) {
        return rows.get(observation - 1).label();
    }

    @Override
    public OptionalInt observationAt(String date) {
        Optional<Period> period = timeline.periods().isEmpty() ? Optional.empty() : timeline.parse(date);
        return IntStream.rangeClosed(1, length())
                .filter(t -> label(t).equals(date)
                        || period.filter(rows.get(t - 1).period()::overlaps).isPresent())
                .max();
    }

    @Override
    public OptionalDouble observationsPerYear() {
        return timeline.isCalendar() ? Gaps.perYear(rows) : timeline.frequency();
    }
}
