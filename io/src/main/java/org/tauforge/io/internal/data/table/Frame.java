package org.tauforge.io.internal.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.DateReading;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.data.sheet.Line;
import org.tauforge.io.internal.data.sheet.Sheet;
import org.tauforge.io.internal.settings.Keys;

/**
 * Finds the table in a sheet whose dates run down a column: the longest run of rows of data, and the header above it.
 *
 * <p>The anchor is the column of dates or, failing that, the first column of numbers. A row is data if its anchor is like the
 * others. A row among them that may be damaged data is kept, so that it is refused and not lost.
 */
final class Frame {
    private static final Pattern SUMMARY = Pattern.compile(
            "(grand|genel|sub)?(totals?|toplam|sum|average|mean|ortalama|count|min|max|minimum|maximum|maksimum):?");
    private static final Pattern NOTE_MARK = Pattern.compile("\\(\\d\\)");
    private static final Pattern DAMAGED_NUMBER = Pattern.compile("[-+]?\\d\\P{L}*\\p{L}{0,2}\\P{L}*");
    private static final Pattern DAMAGED_DATE = Pattern.compile("[\\d#].*|\\p{L}{1,9}\\W?\\d[^:]*");

    /** The positions in {@link #lines} of the first and last rows of a run of data. */
    private record Run(int first, int last) {}

    private final Sheet sheet;
    private final List<Line> lines;
    private final int anchor;
    private final boolean dated;
    private final int[] used;
    private final Header header;
    private final List<Line> body;
    private final List<Run> otherTables;

    /** {@code headerRow} is the number of the row that names the columns, or "none". */
    Frame(Sheet sheet, Optional<String> headerRow) {
        this.sheet = sheet;
        lines = sheet.lines().stream()
                .filter(line -> !line.isBlank() && !line.isComment())
                .toList();
        if (lines.stream().noneMatch(line -> line.has(Field::isNumber))) {
            throw new InvalidInputException(
                    lines.isEmpty()
                            ? "it is empty"
                            : "it has no rows of numbers; if it should, name its " + Keys.SEPARATOR);
        }
        List<Line> valued =
                lines.stream().filter(line -> line.has(Field::isValue)).toList();
        OptionalInt dates = firstColumnMostly(valued, Field::isDate);
        int first = firstColumnMostly(valued, Field::isValue).orElse(0);
        boolean counts = DateReading.of(
                        valued.stream().map(line -> line.get(first)).toList())
                .runs();
        anchor = dates.orElse(first);
        dated = dates.isPresent() || (counts && valued.stream().anyMatch(line -> line.filled() > 1));
        OptionalInt told = headerRow.filter(row -> !DatedTable.isNone(row)).stream()
                .mapToInt(this::toldHeader)
                .findAny();
        List<Run> runs = runs(told.orElse(-1) + 1);
        Run run = told.isPresent()
                ? runs.get(0)
                : Collections.max(runs, Comparator.comparingInt(each -> each.last() - each.first()));
        int index = runs.indexOf(run);
        otherTables = runs.stream()
                .filter(other -> !other.equals(run) && other.last() - other.first() > 1)
                .toList();
        used = lines.subList(run.first(), run.last() + 1).stream()
                .filter(this::isData)
                .flatMap(line -> line.fields().stream())
                .filter(field -> !field.isBlank())
                .mapToInt(field -> field.column() - 1)
                .distinct()
                .sorted()
                .toArray();
        List<Line> above = lines.subList(index == 0 ? 0 : runs.get(index - 1).last() + 1, run.first());
        header = headerRow.isPresent()
                ? new Header(told.stream().mapToObj(lines::get).toList())
                : Header.find(above, lines.subList(run.first(), run.last() + 1), used);
        body = body(run, index + 1 < runs.size() ? runs.get(index + 1).first() : lines.size());
    }

    /** Tells of the rows with anything in them that are not read. */
    void reportSkipped(Consumer<String> notices) {
        int first = body.get(0).number();
        int last = body.get(body.size() - 1).number();
        if (header.main().isEmpty()) {
            notices.accept("there is no header: row " + first + " is read as data");
        }
        Set<Integer> read = Stream.concat(header.main().stream(), body.stream())
                .map(Line::number)
                .collect(Collectors.toSet());
        List<Line> skipped =
                lines.stream().filter(line -> !read.contains(line.number())).toList();
        report(skipped.stream().filter(line -> line.number() < first), "above", notices);
        report(skipped.stream().filter(line -> line.number() > first && line.number() < last), "among", notices);
        report(skipped.stream().filter(line -> line.number() > last), "below", notices);
        if (!otherTables.isEmpty()) {
            notices.accept("it holds " + (otherTables.size() + 1) + " tables, and the one in rows " + first + " to "
                    + last
                    + " is read; " + Keys.HEADER + " "
                    + lines.get(Math.max(0, otherTables.get(0).first() - 1)).number()
                    + " reads another");
        }
    }

    /** In a table of one column an empty row may be a missing value, unless every other row is empty. */
    void requireNoEmptyRow() {
        Set<Integer> comments =
                sheet.lines().stream().filter(Line::isComment).map(Line::number).collect(Collectors.toSet());
        int[] empty = IntStream.range(1, body.size())
                .filter(row -> body.get(row - 1).number() + 1 < body.get(row).number())
                .map(row -> body.get(row - 1).number() + 1)
                .filter(number -> !comments.contains(number))
                .toArray();
        if (used.length == 1 && empty.length > 0 && empty.length < body.size() - 1) {
            throw new InvalidInputException("row " + empty[0] + ", column " + (used[0] + 1)
                    + ": the row is empty, and with no dates that may be a gap in the series; "
                    + DatedTable.gapRemedy());
        }
    }

    List<Column> columns() {
        return header.columns(body, sheet.separator());
    }

    private static OptionalInt firstColumnMostly(List<Line> rows, Predicate<Field> condition) {
        int[] counts =
                new int[rows.stream().mapToInt(row -> row.fields().size()).max().orElse(0)];
        for (Line row : rows) {
            for (int j = 0; j < row.fields().size(); j++) {
                counts[j] += condition.test(row.get(j)) ? 1 : 0;
            }
        }
        return IntStream.range(0, counts.length)
                .filter(j -> 2 * counts[j] > rows.size())
                .findFirst();
    }

    private boolean isData(Line line) {
        Field field = line.get(anchor);
        if (field.isAbsent()) {
            return line.has(Field::isNumber) && !isSummary(line);
        }
        return field.isValue() && (line.filled() > 1 || !dated || field.isDate() || DateNotation.isYear(field.text()));
    }

    private static boolean isSummary(Line line) {
        return !Words.hasDigit(line.opening())
                && SUMMARY.matcher(Words.fold(line.opening())).matches();
    }

    private int toldHeader(String written) {
        return IntStream.range(0, lines.size())
                .filter(row -> Integer.toString(lines.get(row).number()).equals(written))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Keys.HEADER
                        + " takes the number of a row that is not empty, or none, not " + Names.quote(written)));
    }

    /** Cuts the rows from {@code start} on into tables. */
    private List<Run> runs(int start) {
        List<Run> runs = new ArrayList<>();
        Set<List<String>> headers = new HashSet<>();
        Set<List<String>> keys = new HashSet<>();
        lines.subList(0, start).forEach(line -> headers.add(line.texts()));
        int last = start - 1;
        for (int row = start; row < lines.size(); row++) {
            if (isData(lines.get(row))) {
                List<Line> between = lines.subList(last + 1, row);
                if (runs.isEmpty() || startsTable(lines.get(last), between, lines.get(row), headers, keys)) {
                    between.forEach(line -> headers.add(line.texts()));
                    keys.clear();
                    runs.add(new Run(row, row));
                }
                runs.set(runs.size() - 1, new Run(runs.get(runs.size() - 1).first(), row));
                keys.add(key(lines.get(row)));
                last = row;
            }
        }
        if (runs.isEmpty()) {
            throw new InvalidInputException("it has no rows of data below its header");
        }
        return runs;
    }

    /**
     * Says whether words between two rows of data part two tables. They do if they are wider than the row above, as a header is
     * under "Base year, 2003"; and among dates, if they are a new header, or if the dates start again or change their frequency.
     */
    private boolean startsTable(
            Line before, List<Line> between, Line after, Set<List<String>> headers, Set<List<String>> keys) {
        List<Line> words =
                between.stream().filter(line -> !line.has(Field::isNumber)).toList();
        if (words.isEmpty()) {
            return false;
        }
        long header = dated ? Math.max(2, before.filled()) : before.filled() + 1;
        boolean headed = words.stream()
                .anyMatch(line -> line.filled() + (dated && line.get(anchor).isBlank() ? 1 : 0) >= header
                        && !headers.contains(line.texts()));
        return headed || (dated && (keys.contains(key(after)) || !months(before).equals(months(after))));
    }

    /** Returns what tells a row from the others of its table: its date, and in a panel its unit. */
    private List<String> key(Line line) {
        return line.fields().stream()
                .filter(field -> dated && (field.column() <= anchor + 1 || field.isText()))
                .map(Field::text)
                .toList();
    }

    private Optional<Long> months(Line line) {
        return DateNotation.USUAL.parse(line.get(anchor).bare()).map(Period::months);
    }

    /** Widens a run to the damaged rows at its ends, and leaves out the words and totals among dated rows. */
    private List<Line> body(Run run, int limit) {
        int first = run.first() + (header.main().equals(Optional.of(lines.get(run.first()))) ? 1 : 0);
        while (first > 0 && header.isAbove(lines.get(first - 1)) && isDamaged(lines.get(first - 1))) {
            first--;
        }
        int end = limit;
        while (end > first && isFootnote(lines.get(end - 1))) {
            end--;
        }
        List<Line> rows = lines.subList(first, end).stream()
                .filter(line -> !dated || isData(line) || (line.has(Field::isNumber) && !isSummary(line)))
                .toList();
        if (rows.isEmpty()) {
            throw new InvalidInputException("it has no rows of data below its header");
        }
        return rows;
    }

    /** Under a header, numbers with a word where the date should be are codes for the columns, not an observation. */
    private boolean isDamaged(Line line) {
        return line.has(field -> field.isNumber() || Header.isMarkedNumber(field))
                && (!dated || DAMAGED_DATE.matcher(line.get(anchor).text()).matches());
    }

    /** Says whether a row below the data is a note or a total. One that looks like mistyped data is kept, so that it is refused. */
    private boolean isFootnote(Line line) {
        String opening = line.opening();
        if (isSummary(line) || (used.length > 1 && NOTE_MARK.matcher(opening).matches() && line.has(Field::isText))) {
            return true;
        }
        if (used.length == 1) {
            return !isData(line) && !DAMAGED_NUMBER.matcher(opening).matches();
        }
        boolean likeData = DAMAGED_DATE.matcher(opening).matches() || (used.length > 2 && line.filled() == used.length);
        return !isData(line) && !(likeData && line.has(Field::isNumber));
    }

    static void report(Stream<Line> rows, String side, Consumer<String> notices) {
        List<Line> skipped = rows.toList();
        if (!skipped.isEmpty()) {
            notices.accept("skipped row " + skipped.get(0).number() + " ("
                    + Names.quote(skipped.get(0).opening()) + ")"
                    + (skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "") + " " + side + " the data");
        }
    }
}
