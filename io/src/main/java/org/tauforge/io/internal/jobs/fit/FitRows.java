package org.tauforge.io.internal.jobs.fit;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.internal.star.Misspecification;
import org.tauforge.internal.table.Entry;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;

/** The rows of a fit's report, of which its tables are views. */
final class FitRows {
    private static final List<String> HEADER =
            List.of("column", "section", "model", "name", "value", "se", "p_value", "df1", "df2", "note");
    private static final int DECIMALS = 4;

    private final List<ResultRow> rows;
    private final ResultRow shared;

    FitRows(String column) {
        this(new ArrayList<>(), new ResultRow().set("column", column));
    }

    private FitRows(List<ResultRow> rows, ResultRow shared) {
        this.rows = rows;
        this.shared = shared;
    }

    /** Returns a writer of the same rows, for one section and model. */
    FitRows in(String section, String model) {
        return with("section", section).with("model", model);
    }

    /** Returns a writer that gives each row which it adds this field too. */
    FitRows with(String column, String value) {
        return new FitRows(rows, shared.copy().set(column, value));
    }

    ResultRow add(String name, double value) {
        ResultRow row = shared.copy().set("name", name).set("value", value, number -> Entry.number(number, DECIMALS));
        rows.add(row);
        return row;
    }

    ResultRow add(String name, Misspecification.FTest test) {
        return add(name, test.value())
                .set("df1", test.numerator())
                .set("df2", test.denominator())
                .set("p_value", test.pValue(), Entry::pValue);
    }

    /** Adds a figure, and returns its entry for a table. */
    Entry plain(String name, double value) {
        return add(name, value).entry("value");
    }

    /** Like {@link #plain}, for a figure that is in the units of the data. */
    Entry scaled(String name, double value) {
        return add(name, value).show("value", Entry.significant(value)).entry("value");
    }

    Entry count(String name, int count) {
        return add(name, count)
                .set("value", count)
                .show("value", Entry.number(count, 0))
                .entry("value");
    }

    ResultRows all() {
        return ResultRows.of(HEADER, rows, List.of());
    }
}
