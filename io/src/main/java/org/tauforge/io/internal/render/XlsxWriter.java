package org.tauforge.io.internal.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;

/**
 * Writes a workbook: each table as printed, the tidy data, and the manifest. Numbers are stored in full and rounded by
 * their cell's format. Text is stored as text, never as a formula.
 */
final class XlsxWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final long LARGEST_EXACT = 999_999_999_999_999L;
    private static final int COLUMN_WIDTH = 12;
    private static final int WIDEST_COLUMN = 60;
    private static final int FIRST_HEADER_ROW = 2;

    /** A spreadsheet reads _x0041_ as the letter A, unless its first underscore is itself written as a code. */
    private static final Pattern CHARACTER_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Worksheet sheet;

    private XlsxWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    static byte[] write(Document document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Tauforge", null)) {
            List<Table> tables = document.tables();
            for (int j = 0; j < tables.size(); j++) {
                new XlsxWriter(book.newWorksheet(tables.size() == 1 ? "Table" : "Table " + (j + 1)))
                        .table(tables.get(j).plain());
            }
            new XlsxWriter(book.newWorksheet("Data")).data(document.data());
            new XlsxWriter(book.newWorksheet("Manifest")).tree(0, "", document.manifest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void table(Table table) {
        put(0, 0, table.title());
        sheet.style(0, 0).bold().set();
        int stubs = table.stubs().size();
        int width = Math.max(1, stubs + table.columns().size());
        if (width > Worksheet.MAX_COLS) {
            put(1, 0, "The table has more columns than a sheet; its figures are on the sheet Data.");
            return;
        }
        int row = header(table);
        sheet.freezePane(stubs, row);
        for (Table.Row each : table.rows()) {
            for (int j = 0; j < stubs; j++) {
                put(row, j, ResultRows.label(each.labels().get(j)));
                sheet.style(row, j).horizontalAlignment("left").set();
            }
            for (int j = 0; j < each.entries().size(); j++) {
                entry(row, stubs + j, each.entries().get(j));
            }
            row += each.hasErrors() ? 2 : 1;
        }
        for (int j = 0; j < width; j++) {
            sheet.style(row, j).borderStyle(BorderSide.TOP, BorderStyle.THIN).set();
            sheet.width(j, width(table, j));
        }
        for (String note : table.notes()) {
            put(++row, 0, note);
        }
    }

    /** Returns the row after the header. */
    private int header(Table table) {
        int stubs = table.stubs().size();
        int lowest = FIRST_HEADER_ROW + table.headerDepth() - 1;
        for (int j = 0; j < stubs; j++) {
            head(lowest, j, table.stubs().get(j), "left");
        }
        for (int row = FIRST_HEADER_ROW; row <= lowest; row++) {
            for (Table.Head head : table.heads(row - FIRST_HEADER_ROW)) {
                int first = stubs + head.first();
                head(
                        row,
                        first,
                        head.text(),
                        row < lowest ? "center" : table.isNumeric(head.first()) ? "right" : "left");
                if (head.count() > 1) {
                    sheet.range(row, first, row, first + head.count() - 1).merge();
                }
            }
        }
        return lowest + 1;
    }

    private void head(int row, int column, String text, String alignment) {
        put(row, column, text);
        sheet.style(row, column)
                .bold()
                .horizontalAlignment(alignment)
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();
    }

    private void entry(int row, int column, Entry entry) {
        if (!entry.hasNumber()) {
            put(row, column, entry.text() + entry.mark());
            return;
        }
        // The mark goes in the format, so that the cell stays a number. A format cannot hold every character.
        String mark = entry.mark().replaceAll("[\"<>&\\p{Cc}]", "").replaceAll("\\X", "\\\\$0");
        put(row, column, entry.value());
        sheet.style(row, column).format(digits(entry.decimals()) + mark).set();
        if (entry.bold()) {
            sheet.style(row, column).bold().set();
        }
        if (entry.hasError()) {
            put(row + 1, column, entry.se());
            sheet.style(row + 1, column)
                    .format("\\(" + digits(entry.errorDecimals()) + "\\)")
                    .fontColor("666666")
                    .set();
        }
    }

    private static String digits(int decimals) {
        return decimals == 0 ? "0" : "0." + "0".repeat(decimals);
    }

    private void data(ResultRows data) {
        for (int j = 0; j < data.header().size(); j++) {
            head(0, j, data.header().get(j), "left");
        }
        sheet.freezePane(0, 1);
        for (int r = 0; r < data.rows().size(); r++) {
            for (int j = 0; j < data.header().size(); j++) {
                put(r + 1, j, data.rows().get(r).get(j));
            }
        }
    }

    /** Writes a row for each leaf under its dotted path, and returns the next row. */
    private int tree(int first, String path, Object node) {
        if (!(node instanceof Map<?, ?> map)) {
            put(first, 0, path);
            put(first, 1, node);
            sheet.style(first, 1).horizontalAlignment("left").set();
            return first + 1;
        }
        int row = first;
        for (Map.Entry<?, ?> child : map.entrySet()) {
            row = tree(row, (path.isEmpty() ? "" : path + ".") + child.getKey(), child.getValue());
        }
        return row;
    }

    private void put(int row, int column, Object value) {
        if (value instanceof Double number) {
            if (Double.isFinite(number)) {
                sheet.value(row, column, new BigDecimal(Numbers.text(number)));
            }
        } else if (value instanceof Number whole && Math.abs(whole.doubleValue()) <= LARGEST_EXACT) {
            sheet.value(row, column, whole);
        } else if (!value.equals("")) {
            String text = value.toString().replaceAll("[\\p{Cc}&&[^\\n]]", " ");
            String fitting = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
            sheet.value(row, column, CHARACTER_CODE.matcher(fitting).replaceAll("_x005F_"));
        }
    }

    private static int width(Table table, int column) {
        int entry = column - table.stubs().size();
        String head = entry < 0
                ? table.stubs().get(column)
                : table.columns().get(entry).get(table.headerDepth() - 1);
        return Stream.concat(
                        Stream.of(head),
                        table.rows().stream()
                                .map(row -> entry < 0
                                        ? row.labels().get(column)
                                        : row.entries().get(entry).shown()))
                .mapToInt(text -> Math.min(WIDEST_COLUMN, text.length() + 3))
                .reduce(COLUMN_WIDTH, Math::max);
    }
}
