package org.tauforge.io.internal.data.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.sheet.Line;
import org.tauforge.io.internal.settings.Keys;

/** The header 0, 1, 2, ... that pandas writes over columns with no names, and that looks like a row of data. */
final class NumberedHeader {
    private NumberedHeader() {}

    /** Says whether the first of some rows is such a header, and refuses a lone 0 that may be one. */
    static boolean heads(List<Line> rows) {
        List<Field> first =
                rows.get(0).fields().stream().filter(field -> !field.isBlank()).toList();
        boolean counts = IntStream.range(0, first.size())
                .allMatch(j -> first.get(j).text().equals(Integer.toString(j)));
        if (!counts || rows.size() < 2) {
            return false;
        }
        int last = first.get(first.size() - 1).column() - 1;
        double[] below = rows.stream()
                .skip(1)
                .flatMapToDouble(row -> Numbers.parse(row.get(last).text()).stream())
                .toArray();
        if (DoubleStream.of(below).allMatch(value -> value == Math.rint(value))) {
            return false;
        }
        if (last == 0 && isFarFromZero(DoubleStream.of(below).summaryStatistics())) {
            throw new InvalidInputException(
                    first.get(0).place() + ": 0 is far from the other values, and may be a header; add " + Keys.HEADER
                            + " " + rows.get(0).number() + " or " + Keys.HEADER + " none");
        }
        return last > 0;
    }

    private static boolean isFarFromZero(DoubleSummaryStatistics values) {
        return Math.max(values.getMin(), -values.getMax()) > values.getMax() - values.getMin();
    }
}
