package org.tauforge.io.internal.data.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.data.sheet.Line;
import org.tauforge.io.internal.data.sheet.Sheet;

/**
 * The rows that name a table's columns.
 *
 * @param rows the one that gives the names, then those that give other labels, such as a ticker or a code; none if there is no header
 */
record Header(List<Line> rows) {
    private static final Pattern UNIT = Pattern.compile("[-%]|\\(.*\\)|\\[.*]");
    private static final Pattern MARKED_NUMBER = Pattern.compile("[-+]?\\d+[.,]\\d+ ?[^\\d%]{1,3}");
    private static final Set<String> TITLES =
            Set.of("title", "name", "series", "seriesname", "description", "variable");

    /**
     * Picks the header among the rows above the data. It names the most columns and tells the most apart; among equals it holds
     * neither numbers nor units, says that it is a header, or is the lowest.
     *
     * @param used the positions of the columns that hold data
     */
    static Header find(List<Line> above, List<Line> data, int[] used) {
        int[] named = Arrays.copyOfRange(used, used.length > 1 ? 1 : 0, used.length);
        Optional<Line> main = IntStream.range(0, above.size())
                .filter(row -> !labels(above.get(row), named).isEmpty()
                        && above.get(row).has(Header::isName))
                .boxed()
                .max(Comparator.<Integer>comparingInt(
                                row -> labels(above.get(row), named).size())
                        .thenComparing(row -> !above.get(row).has(Field::isValue) && !holdsUnits(above, row, used))
                        .thenComparing(row -> -Headings.repeats(labels(above.get(row), named)))
                        .thenComparing(
                                row -> DateColumns.isDateWord(above.get(row).opening()))
                        .thenComparing(
                                row -> TITLES.contains(Words.fold(above.get(row).opening())))
                        .thenComparing(row -> row))
                .map(above::get);
        if (main.isEmpty()) {
            return new Header(NumberedHeader.heads(data) ? data.subList(0, 1) : List.of());
        }
        Stream<Line> others = above.stream()
                .filter(line -> !line.equals(main.get())
                        && labels(line, named).size()
                                == labels(main.get(), named).size());
        return new Header(Stream.concat(main.stream(), others).toList());
    }

    Optional<Line> main() {
        return rows.stream().findFirst();
    }

    boolean isAbove(Line line) {
        return main().filter(names -> names.number() < line.number()).isPresent();
    }

    List<Column> columns(List<Line> body, char separator) {
        int names = main().map(line -> line.fields().size()).orElse(0);
        int shift = hasUnnamedRowLabels(body, names, separator) ? 1 : 0;
        int width = Math.max(
                names + shift,
                body.stream().mapToInt(line -> line.fields().size()).max().orElse(0));
        Sheet.requireFewCells((long) width * body.size());
        if (separator != Sheet.UNSEPARATED) {
            requireEvenRows(body, rows.isEmpty() ? body.get(0).fields().size() : names + shift, separator);
        }
        List<List<String>> kinds = (rows.isEmpty() ? Stream.of(new Line(0, List.of())) : rows.stream())
                .map(line -> IntStream.range(0, width)
                        .mapToObj(j -> j < shift ? "" : line.get(j - shift).text())
                        .toList())
                .toList();
        List<Headings.Heading> headings = Headings.of(kinds, j -> "column" + (j + 1));
        return IntStream.range(0, width)
                .mapToObj(j -> new Column(
                        headings.get(j).name(),
                        headings.get(j).aliases(),
                        j,
                        body.stream().map(line -> line.get(j)).toList()))
                .toList();
    }

    /** A number with a stray mark is no name: it stays among the data, to be refused. */
    private static boolean isName(Field field) {
        return field.isText() && !isMarkedNumber(field);
    }

    static boolean isMarkedNumber(Field field) {
        return MARKED_NUMBER.matcher(field.text()).matches();
    }

    private static List<String> labels(Line line, int[] positions) {
        return IntStream.of(positions)
                .mapToObj(j -> line.get(j).text())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static boolean holdsUnits(List<Line> lines, int row, int[] used) {
        Line line = lines.get(row);
        boolean underNames = row > 0
                && lines.get(row - 1).number() == line.number() - 1
                && !lines.get(row - 1).opening().endsWith(":")
                && labels(lines.get(row - 1), used).size() > labels(line, used).size();
        return underNames || line.has(field -> UNIT.matcher(field.text()).matches());
    }

    /** R writes no name over its row labels, so each row has one cell more than the header. With commas as separators that may be a decimal comma instead. */
    private static boolean hasUnnamedRowLabels(List<Line> body, int names, char separator) {
        return names > 0
                && separator != ','
                && separator != Sheet.UNSEPARATED
                && body.stream().allMatch(line -> line.fields().size() == names + 1)
                && body.stream().anyMatch(line -> !line.get(names).isBlank());
    }

    /** A row with a cell too many or too few has its values under the wrong names. Rows may end early at either end. */
    private void requireEvenRows(List<Line> body, int width, char separator) {
        int[] complete = IntStream.range(0, body.size())
                .filter(row -> !body.get(row).get(width - 1).isBlank())
                .toArray();
        for (int row = 0; row < body.size(); row++) {
            List<Field> fields = body.get(row).fields();
            boolean tooLong = fields.stream().skip(width).anyMatch(field -> !field.isBlank());
            boolean inside = complete.length > 0 && row > complete[0] && row < complete[complete.length - 1];
            if (tooLong || (fields.size() < width && (inside || separator == ' '))) {
                throw new InvalidInputException("row " + body.get(row).number() + ", column "
                        + (Math.min(width, fields.size()) + 1)
                        + ": the row has " + fields.size() + (fields.size() == 1 ? " cell" : " cells") + " where the "
                        + (rows.isEmpty() ? "first row" : "header") + " has " + width
                        + (tooLong && separator == ',' ? "; a number with a comma in it needs quotation marks" : ""));
            }
        }
    }
}
