package org.tauforge.io.internal.jobs.reproduce;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.compare.Precision;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.io.internal.data.sheet.DelimitedText;
import org.tauforge.io.internal.settings.Settings;

/** Reads published figures as people type them and spreadsheets save them. */
final class PublishedCsv {
    static final int MAX_FIGURES = 20_000;

    private static final String VALUE = "value";
    private static final String SE = "se";
    private static final String REPLICATIONS = "replications";
    private static final List<String> NOT_KEYS = List.of(VALUE, SE, REPLICATIONS, Printed.SOURCE, "failed", "note");
    private static final List<String> FIXED_KEYS =
            List.of(Cell.TEST, Cell.STATISTIC, Cell.LENGTH, Cell.UNITS, Cell.MEASURE, Cell.LEVEL);
    private static final Pattern COUNT = Pattern.compile("\\d{1,3}([,.' ]\\d{3}){1,4}");
    private static final int LONGEST_NUMBER = 40;
    private static final int FEWEST_TRUSTED_DECIMALS = 2;
    private static final int COMMON_DECIMALS = 3;

    private record Row(String place, List<String> fields) {}

    private final String name;
    private final List<String> header;
    private final List<Row> rows;

    private PublishedCsv(String name, String text) {
        this.name = name;
        List<Row> all = Refusals.within(name, () -> DelimitedText.headedBy(VALUE, text)).stream()
                .map(line -> new Row(name + ", line " + line.number(), line.texts()))
                .toList();
        if (all.isEmpty()) {
            throw new InvalidInputException(
                    name + " has no header with a column 'value'; it should look like: test,T,level,value");
        }
        if (all.size() > MAX_FIGURES + 1) {
            throw new InvalidInputException(
                    name + " is past the limit of " + Numbers.grouped(MAX_FIGURES) + " figures");
        }
        header = columns(all.get(0));
        rows = all.subList(1, all.size());
    }

    /** Reads a file's text. Whatever stands above the header, blank rows and lines that start with # are skipped. */
    static PublishedFile read(String name, String text) {
        return new PublishedCsv(name, text).file();
    }

    private PublishedFile file() {
        if (rows.isEmpty()) {
            throw new InvalidInputException(name + " has a header but no figures");
        }
        List<String> keyColumns = header.stream()
                .filter(column -> !column.isEmpty() && !NOT_KEYS.contains(column))
                .toList();
        Map<List<Object>, Printed> figures = new LinkedHashMap<>();
        for (Row row : rows) {
            Printed figure = Refusals.within(row.place(), () -> figure(row, keyColumns));
            Printed earlier = figures.putIfAbsent(List.of(figure.keys(), figure.source()), figure);
            if (earlier != null) {
                throw new InvalidInputException(
                        row.place() + ": the keys and source repeat those of " + earlier.place());
            }
        }
        return new PublishedFile(name, keyColumns, withTrimmedZeros(List.copyOf(figures.values())));
    }

    /**
     * A spreadsheet saves 1.000 as 1, which would then agree with anything above 0.5. A statistic whose figures are too
     * large to be rates, and mostly have one decimal, was printed so.
     */
    private static List<Printed> withTrimmedZeros(List<Printed> figures) {
        int usual = PublishedFile.usualDecimals(figures);
        Map<String, Boolean> printedWithOne = figures.stream()
                .collect(Collectors.groupingBy(
                        figure -> figure.get(Cell.STATISTIC),
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                own -> PublishedFile.usualDecimals(own) == 1
                                        && own.stream()
                                                .allMatch(figure ->
                                                        Math.abs(figure.value().doubleValue()) > 1))));
        return figures.stream()
                .map(figure -> {
                    int restored = printedWithOne.getOrDefault(figure.get(Cell.STATISTIC), false)
                            ? 1
                            : usual > 0 ? usual : COMMON_DECIMALS;
                    int written = figure.value().scale();
                    return written < FEWEST_TRUSTED_DECIMALS
                            ? figure.withDecimals(Math.max(restored, written))
                            : figure;
                })
                .toList();
    }

    private static List<String> columns(Row row) {
        List<String> known =
                Stream.concat(NOT_KEYS.stream(), FIXED_KEYS.stream()).toList();
        List<String> columns = new ArrayList<>();
        for (String written : row.fields()) {
            String column = Names.find(written, known).orElse(written);
            if (!column.isEmpty() && columns.contains(column)) {
                throw new InvalidInputException(row.place() + ": the column " + Names.quote(column) + " appears twice");
            }
            columns.add(column);
        }
        return columns;
    }

    private Printed figure(Row row, List<String> keyColumns) {
        Map<String, String> fields = new HashMap<>();
        for (int j = 0; j < row.fields().size(); j++) {
            String field = row.fields().get(j);
            if (!field.isEmpty() && (j >= header.size() || header.get(j).isEmpty())) {
                throw new InvalidInputException("field " + (j + 1) + ", " + Names.quote(field)
                        + ", has no column in the header; a number with a comma needs quotation marks");
            }
            if (!field.isEmpty()) {
                fields.put(header.get(j), field);
            }
        }
        Map<String, String> keys = new LinkedHashMap<>();
        for (String column : keyColumns) {
            String field = fields.get(column);
            if (field != null) {
                keys.put(column, key(column, field));
            }
        }
        Optional<Precision> counted =
                Optional.ofNullable(fields.get(REPLICATIONS)).map(PublishedCsv::replications);
        return new Printed(
                row.place(),
                keys,
                fields.getOrDefault(Printed.SOURCE, ""),
                requiredNumber(VALUE, fields.getOrDefault(VALUE, "")),
                Optional.ofNullable(fields.get(SE))
                        .map(PublishedCsv::standardError)
                        .or(() -> counted));
    }

    private static String key(String column, String field) {
        String text = column.equals(Cell.LENGTH) || column.equals(Cell.UNITS) ? ungrouped(field) : field;
        return number(text).map(value -> Numbers.text(value.doubleValue())).orElse(text);
    }

    private static Precision replications(String field) {
        return new Precision.Replications(Settings.of(Map.of(REPLICATIONS, ungrouped(field)))
                .whole(REPLICATIONS, 1, Plan.MAX_REPLICATIONS)
                .orElseThrow());
    }

    private static Precision standardError(String field) {
        double se = requiredNumber(SE, field).doubleValue();
        if (se < 0) {
            throw new InvalidInputException("se cannot be negative");
        }
        return new Precision.StandardError(se);
    }

    private static String ungrouped(String field) {
        return COUNT.matcher(field).matches() ? field.replaceAll("\\D", "") : field;
    }

    private static BigDecimal requiredNumber(String column, String field) {
        return number(field)
                .orElseThrow(() -> new InvalidInputException(
                        column + (field.isEmpty() ? " is missing" : " is " + Names.quote(field) + ", not a number")));
    }

    /** Reads a number with a decimal point or comma, a typeset minus or a per cent sign. No figure is in thousands. */
    private static Optional<BigDecimal> number(String field) {
        String plain = field.replace('\u2212', '-').replace('\u2013', '-').replace(',', '.');
        String digits = plain.replaceFirst("^% ?| ?%$", "");
        if (digits.length() > LONGEST_NUMBER || Numbers.parse(digits).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(digits).movePointLeft(digits.equals(plain) ? 0 : 2));
    }
}
