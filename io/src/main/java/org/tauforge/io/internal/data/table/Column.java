package org.tauforge.io.internal.data.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.Words;

/**
 * A column of a table: its name, and a cell for each row of data.
 *
 * @param aliases what else the file calls it, such as a country's code
 * @param position where it stands in the table, from 0
 */
public record Column(String name, List<String> aliases, int position, List<Field> fields) {
    public Field get(int row) {
        return fields.get(row);
    }

    public long count(Predicate<Field> condition) {
        return fields.stream().filter(condition).count();
    }

    /** Says whether its numbers are at least as many as its different words, so that the words are codes or mistakes. */
    public boolean isNumeric() {
        long numbers = count(Field::isNumber);
        return numbers > 0
                && numbers
                        >= fields.stream()
                                .filter(field -> field.isText() || field.isDate())
                                .map(Field::text)
                                .distinct()
                                .count();
    }

    public boolean isEmpty() {
        return fields.stream().allMatch(Field::isAbsent);
    }

    public Column with(List<Field> others) {
        return new Column(name, aliases, position, others);
    }

    /** Says whether at least half of what it holds are dates that could be nothing else. */
    boolean isWrittenDates() {
        long dates = count(Field::isDate);
        return dates > 0 && 2 * dates >= count(field -> !field.isAbsent());
    }

    long distinct() {
        return fields.stream().map(Field::text).distinct().count();
    }

    boolean isMostlyDistinct() {
        return distinct() > 0.9 * count(field -> !field.isBlank());
    }

    /** Says whether its name is among some words, which are given {@linkplain Words#fold folded}. */
    public boolean isNamed(Set<String> words) {
        return words.contains(Words.fold(name));
    }

    static Column require(String written, List<Column> columns) {
        return columns.get(Words.require(
                "column", written, columns.stream().map(Column::name).toList()));
    }
}
