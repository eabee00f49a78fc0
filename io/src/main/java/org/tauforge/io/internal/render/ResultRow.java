package org.tauforge.io.internal.render;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.table.Entry;

/** One row of results. Each field has its value for the CSV and its entry for a table, so the two cannot disagree. */
public final class ResultRow {
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Entry> entries = new HashMap<>();

    /** Returns a row of keys, each as a number if it reads as one. */
    public static ResultRow of(Map<String, String> keys) {
        ResultRow row = new ResultRow();
        keys.forEach((name, value) ->
                row.set(name, name.equals(Cell.PROCESS) ? ResultRows.label(value) : ResultRows.typed(value)));
        return row;
    }

    public static ResultRow of(Figure figure) {
        return of(figure.keys())
                .set("value", figure.value())
                .set("se", figure.se())
                .set("replications", figure.replications())
                .set("failed", figure.failed());
    }

    public ResultRow copy() {
        ResultRow copy = new ResultRow();
        copy.values.putAll(values);
        copy.entries.putAll(entries);
        return copy;
    }

    /** Sets text, or a number. A table shows text and whole numbers as they are. */
    public ResultRow set(String column, Object value) {
        values.put(column, value instanceof Integer whole ? (Object) whole.longValue() : value);
        return this;
    }

    /** Sets a number, and how a table shows it. */
    public ResultRow set(String column, double value, DoubleFunction<Entry> format) {
        return set(column, value).show(column, format.apply(value));
    }

    /** Sets what a table shows for a field, which need not be a column of the CSV. */
    public ResultRow show(String field, Entry entry) {
        entries.put(field, entry);
        return this;
    }

    /** Returns a String, a Long or a Double; "" is none. */
    public Object value(String column) {
        return values.getOrDefault(column, "");
    }

    /** Returns a value as the CSV writes it. */
    public String text(String column) {
        return value(column) instanceof Double number
                ? Numbers.text(number)
                : value(column).toString();
    }

    /** Returns a value as a number, or NaN. */
    public double number(String column) {
        return Numbers.parse(text(column)).orElse(Double.NaN);
    }

    public Entry entry(String field) {
        return entries.getOrDefault(
                field,
                value(field) instanceof Long whole ? Entry.number(whole.doubleValue(), 0) : Entry.text(text(field)));
    }

    Set<String> columns() {
        return values.keySet();
    }
}
