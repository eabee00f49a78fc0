package org.tauforge.io.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tauforge.internal.star.Misspecification;
import org.tauforge.internal.table.Entry;
import org.tauforge.io.internal.render.ResultRows;

/** Records each figure of a fit's report as a tidy row, and hands back its entry for a table. */
final class FitRows {
    private static final List<String> HEADER =
            List.of("column", "section", "model", "name", "value", "se", "p_value", "df1", "df2", "note");
    private static final int DECIMALS = 4;

    private final String column;
    private final List<Map<String, Object>> rows = new ArrayList<>();

    FitRows(String column) {
        this.column = column;
    }

    /** One tidy row, which further calls fill in. */
    static final class Fact {
        private final Map<String, Object> row;
        private final double value;

        private Fact(Map<String, Object> row, double value) {
            this.row = row;
            this.value = value;
        }

        Fact with(String key, Object more) {
            row.put(key, more);
            return this;
        }

        Entry entry() {
            return Entry.number(value, DECIMALS);
        }

        /** Returns the entry of a figure that is in the units of the data. */
        Entry scaled() {
            return significant(value);
        }

        Entry pValue(double p) {
            row.put("p_value", p);
            return p < 1e-4 ? Entry.text("<0.0001") : Entry.number(p, DECIMALS);
        }
    }

    Fact add(String section, String model, String name, double value) {
        Map<String, Object> row = new HashMap<>(
                Map.of("column", column, "section", section, "model", model, "name", name, "value", value));
        rows.add(row);
        return new Fact(row, value);
    }

    Entry count(String section, String model, String name, long count) {
        add(section, model, name, (double) count).with("value", count);
        return Entry.number((double) count, 0);
    }

    /** Returns the entries of a test's value and of its p-value. */
    List<Entry> test(String section, String model, String name, Misspecification.FTest test) {
        Fact fact = add(section, model, name, test.value())
                .with("df1", (long) test.numerator())
                .with("df2", (long) test.denominator());
        return List.of(fact.entry(), fact.pValue(test.pValue()));
    }

    ResultRows tidy() {
        return ResultRows.of(HEADER, rows);
    }

    /** Shows at least three significant digits, however small the units of the data. */
    static Entry significant(double value) {
        double magnitude = value == 0 || !Double.isFinite(value) ? 0 : StrictMath.log10(Math.abs(value));
        return Entry.number(value, Math.max(DECIMALS, 2 - (int) Math.floor(magnitude)));
    }

    static List<List<String>> heads(String... names) {
        return Stream.of(names).map(List::of).toList();
    }
}
