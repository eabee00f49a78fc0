package org.tauforge.io.internal.data.sheet;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DateReading;
import org.tauforge.io.internal.data.notation.DecimalMark;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.settings.Keys;

/** Cuts text into rows and cells, finding the separator from the rows that hold numbers. */
public final class DelimitedText {
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*\\n");
    private static final Pattern LEADING_ZERO = Pattern.compile(".*,0\\d+");
    private static final List<Character> RARE_SEPARATORS = List.of('\t', ';', '|');
    private static final int LINES_SAMPLED = 300;
    private static final Map<String, Character> SPELLED =
            Map.of("tab", '\t', "\\t", '\t', "space", ' ', "comma", ',', "semicolon", ';', "none", Sheet.UNSEPARATED);

    private DelimitedText() {}

    static Sheet read(String text, Sheet.Form form) {
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        String table = hinted ? text.substring(hint.end() - 1) : text;
        char separator;
        if (form.separator().isPresent()) {
            separator = named(form.separator().get());
        } else {
            separator = hinted ? named(hint.group(1)) : detect(table, form);
        }
        return new Sheet(split(table, separator), separator);
    }

    /**
     * Reads a table whose header is known to have a column of some name, which also shows the separator. The rows begin with that
     * header; what stands above it, blank rows and lines that start with # are left out. There are none if it is not found.
     */
    public static List<Line> headedBy(String column, String text) {
        List<String> lines =
                text.lines().map(line -> line.startsWith("#") ? "" : line).toList();
        for (int top = 0; top < Math.min(LINES_SAMPLED, lines.size()); top++) {
            for (char separator :
                    Stream.concat(Stream.of(','), RARE_SEPARATORS.stream()).toList()) {
                if (cells(lines.get(top), separator)
                        .anyMatch(cell -> cell.text().equalsIgnoreCase(column))) {
                    String table = "\n".repeat(top) + String.join("\n", lines.subList(top, lines.size()));
                    return split(table, separator).stream()
                            .filter(line ->
                                    !line.isBlank() && !line.get(0).text().startsWith("#"))
                            .toList();
                }
            }
        }
        return List.of();
    }

    private static char named(String written) {
        char separator = SPELLED.getOrDefault(Names.fold(written), written.length() == 1 ? written.charAt(0) : '"');
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new InvalidInputException(
                    "the separator must be one character, or tab, space or none, not " + Names.quote(written));
        }
        return separator;
    }

    private static char detect(String text, Sheet.Form form) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .toList();
        List<String> data = sample.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
        char best = Sheet.UNSEPARATED;
        for (char candidate : RARE_SEPARATORS) {
            if (2 * parted(data, candidate) > data.size()) {
                return candidate;
            }
        }
        List<String> whole = data.stream()
                .filter(line -> line.indexOf(',') < 0
                        || line.indexOf('.') == line.lastIndexOf('.')
                        || line.indexOf(',') == line.lastIndexOf(','))
                .map(line -> Field.of(line, 0, 0))
                .filter(Field::isNumber)
                .map(Field::text)
                .toList();
        if (whole.size() >= 0.8 * data.size() || whole.size() >= Math.max(1, data.size() - 2)) {
            return commasPartColumns(sample, whole, form) ? ',' : Sheet.UNSEPARATED;
        }
        if (data.stream().noneMatch(line -> line.indexOf(' ') >= 0)) {
            return 2 * parted(data, ',') > data.size() ? ',' : Sheet.UNSEPARATED;
        }
        long most = 0;
        for (char candidate : new char[] {',', ' '}) {
            long values = data.stream()
                            .mapToLong(line -> values(line, candidate))
                            .sum()
                    - data.stream().mapToLong(line -> misfits(line, candidate)).sum();
            if (2 * parted(data, candidate) > data.size() && (best == Sheet.UNSEPARATED || values > most)) {
                best = candidate;
                most = values;
            }
        }
        return best;
    }

    /** Counts the lines that a separator parts into cells, a number or a date among them. */
    private static long parted(List<String> lines, char separator) {
        return lines.stream()
                .filter(line ->
                        line.indexOf(separator) >= 0 && cells(line, separator).anyMatch(Field::isValue))
                .count();
    }

    private static long values(String line, char separator) {
        return cells(line, separator).filter(Field::isValue).count();
    }

    /** Counts the cells that still hold a trace of the other of comma and blank as a separator. */
    private static long misfits(String line, char separator) {
        return cells(line, separator)
                        .filter(field -> separator == ' '
                                ? field.text().contains(",")
                                        && (!field.isNumber() || field.text().endsWith(","))
                                : field.kind() == Field.Kind.TEXT
                                        && field.text().matches(".*\\d \\d.*"))
                        .count()
                * 2;
    }

    private static Stream<Field> cells(String line, char separator) {
        return Stream.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(separator)), LINES_SAMPLED))
                .map(cell -> Field.of(cell, 0, 0));
    }

    /** Lines such as 12,5 are one number each or two: the header, a counter or the digits themselves must tell. */
    private static boolean commasPartColumns(List<String> sample, List<String> numbers, Sheet.Form form) {
        if (numbers.stream()
                        .anyMatch(line -> !line.contains(",")
                                || LEADING_ZERO.matcher(line).matches())
                || numbers.isEmpty()
                || form.decimal().equals(Optional.of(DecimalMark.COMMA))) {
            return false;
        }
        Optional<String> header = sample.stream()
                .takeWhile(line -> !Field.of(line, 0, 0).isNumber())
                .reduce((above, below) -> below);
        List<Field> firsts = numbers.stream()
                .map(line -> Field.of(line.substring(0, line.indexOf(',')), 0, 0))
                .toList();
        if (DateReading.of(firsts).runs()) {
            return true;
        }
        if (header.isPresent()) {
            return header.get().replaceAll("\"[^\"]*\"", "").contains(",");
        }
        throw new InvalidInputException("a row such as " + Names.quote(numbers.get(0))
                + " may be one number or two; add " + Keys.SEPARATOR + " none or " + Keys.SEPARATOR + " comma");
    }

    private static List<Line> split(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Line> lines = new ArrayList<>();
        long cells = 0;
        int number = 1;
        try (CSVParser parser = format.parse(new StringReader(text))) {
            for (CSVRecord row : parser) {
                cells += row.size();
                Sheet.requireFewCells(cells);
                List<Field> fields = new ArrayList<>(row.size());
                for (String cell : row) {
                    if (separator != ' ' || !cell.isEmpty()) {
                        fields.add(Field.of(cell, number, fields.size() + 1));
                    }
                }
                lines.add(new Line(number, fields));
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException("row " + number + ": a quotation mark is never closed");
        }
        return lines;
    }
}
