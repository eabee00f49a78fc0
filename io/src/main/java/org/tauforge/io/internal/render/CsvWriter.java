package org.tauforge.io.internal.render;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.tauforge.internal.numerics.Numbers;

/** Writes tidy data as CSV: full precision, a decimal point, and nothing that a spreadsheet would run. */
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.MINIMAL).get();

    private CsvWriter() {}

    public static String write(ResultRows data) {
        StringBuilder text = new StringBuilder(line(data.header()));
        data.rows().forEach(row -> text.append(line(row)));
        return text.toString();
    }

    /** Returns one row with its line end. An undefined number is an empty field. */
    public static String line(List<?> values) {
        return FORMAT.format(values.stream().map(CsvWriter::field).toArray()) + "\n";
    }

    private static String field(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.text(number) : "";
        }
        String text = value.toString();
        String start = text.stripLeading();
        boolean formula = !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && Numbers.parse(text).isEmpty();
        return formula || text.startsWith("\t") || text.startsWith("\r") ? "'" + text : text;
    }
}
