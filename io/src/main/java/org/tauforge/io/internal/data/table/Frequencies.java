package org.tauforge.io.internal.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.PartOfYear;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.settings.Keys;

/** Keeps the rows of one frequency, where a table mixes years, quarters and months. */
final class Frequencies {
    /** Fewer rows than this at a finer frequency are strays, not a table. */
    private static final int FEWEST_ROWS = 8;

    private static final Map<Long, String> NAMES =
            Map.of(12L, "annual", 6L, "half-yearly", 3L, "quarterly", 1L, "monthly", 0L, "daily or weekly");

    private Frequencies() {}

    /**
     * Returns the date of each row that is kept, by its index: those at the frequency of the date that was asked for, if the table
     * has it, or else at the finest. It refuses a label that is not a date.
     */
    static SortedMap<Integer, Period> choose(
            Column labels, DateNotation notation, Optional<String> asked, Consumer<String> notices) {
        SortedMap<Long, SortedMap<Integer, Period>> byMonths = new TreeMap<>();
        Map<String, Optional<Period>> known = new HashMap<>();
        List<String> averages = new ArrayList<>();
        for (int row = 0; row < labels.fields().size(); row++) {
            Field field = labels.get(row);
            Optional<Period> period = known.computeIfAbsent(field.bare(), unused -> notation.parse(field));
            if (period.isPresent()) {
                byMonths.computeIfAbsent(period.get().months(), unused -> new TreeMap<>())
                        .put(row, period.get());
            } else if (PartOfYear.isAverage(field.bare())) {
                averages.add(field.text());
            } else {
                throw field.error(
                        labels.name(),
                        field.isBlank()
                                ? "the date is missing"
                                : Names.quote(field.text()) + " is not a date like the others");
            }
        }
        if (!averages.isEmpty()) {
            notices.accept("skipped " + rows(averages.size(), "") + " of annual averages, such as "
                    + Names.quote(averages.get(0)));
        }
        Map.Entry<Long, SortedMap<Integer, Period>> longest = Collections.max(
                byMonths.entrySet(),
                Comparator.comparingInt(entry -> entry.getValue().size()));
        Optional<Long> wanted = asked.flatMap(notation::parseTyped).map(Period::months);
        Map.Entry<Long, SortedMap<Integer, Period>> chosen = byMonths.entrySet().stream()
                .filter(entry -> wanted.equals(Optional.of(entry.getKey()))
                        && entry.getValue().size() > 2)
                .findFirst()
                .or(() -> byMonths.entrySet().stream()
                        .filter(entry -> entry.getValue().size() >= FEWEST_ROWS)
                        .findFirst())
                .orElse(longest);
        byMonths.forEach((months, rows) -> {
            if (!months.equals(chosen.getKey())) {
                Field first = labels.get(rows.firstKey());
                notices.accept("the " + NAMES.get(chosen.getKey()) + " rows are read, and not the "
                        + rows(rows.size(), NAMES.get(months) + " ") + " from " + first.place()
                        + (rows.size() > 2 ? "; " + Keys.FROM + " " + Names.quote(first.bare()) + " reads those" : ""));
            }
        });
        return chosen.getValue();
    }

    private static String rows(int count, String kind) {
        return count + " " + kind + (count == 1 ? "row" : "rows");
    }
}
