package org.tauforge.io.internal.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.io.internal.data.notation.DecimalMark;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.data.sheet.Sheet;
import org.tauforge.io.internal.data.sheet.TypedColumns;
import org.tauforge.io.internal.data.table.Column;
import org.tauforge.io.internal.data.table.DatedTable;
import org.tauforge.io.internal.data.table.LongPanel;
import org.tauforge.io.internal.data.table.Timeline;
import org.tauforge.io.internal.files.Digests;

/**
 * Reads series from delimited text or an xlsx workbook. What a file makes plain is detected; what it leaves open is
 * refused, naming the flag that settles it; and whatever is skipped or reordered is told as a notice.
 */
public final class DataFile {
    public static final int MAX_BYTES = Sheet.MAX_BYTES;
    private static final int MOST_TRIMMED_NAMED = 6;

    private DataFile() {}

    /** Reads a file's bytes. {@code name} heads each notice and refusal. */
    public static DataSet read(
            String name, byte[] bytes, Dialect dialect, Selection selection, Consumer<String> notices) {
        Set<String> told = new HashSet<>();
        Consumer<String> once = notice -> {
            if (told.add(notice)) {
                notices.accept(name + ": " + notice);
            }
        };
        List<DatedSeries> series = Refusals.within(name, () -> series(bytes, dialect, selection, once));
        byte[] content = TypedColumns.in(bytes).map(TypedColumns::canonical).orElse(bytes);
        return new DataSet(name, Digests.of(content), series);
    }

    private static List<DatedSeries> series(
            byte[] bytes, Dialect dialect, Selection selection, Consumer<String> notices) {
        Sheet.Form form = new Sheet.Form(
                dialect.encoding(), dialect.separator(), dialect.decimal().map(DecimalMark::named), dialect.sheet());
        DatedTable.Layout layout = new DatedTable.Layout(
                dialect.header(),
                dialect.dateColumn(),
                dialect.dateOrder(),
                dialect.unitColumn(),
                selection.from().or(selection::to),
                ColumnRequest.names(selection.columns()),
                selection.closeGaps());
        Sheet sheet = Sheet.read(bytes, form, notices);
        DatedTable table = DatedTable.of(sheet, layout, notices);
        List<Source> sources = new Sources(
                        table,
                        LongPanel.of(table, layout.unitColumn()),
                        new MissingCodes(selection.missing(), notices),
                        notices)
                .choose(selection.columns());
        List<Column> data = table.columns().stream()
                .filter(column -> !table.isTaken(column))
                .toList();
        NumberReader numbers = new NumberReader(data, sheet.separator(), form.decimal(), notices);
        List<String> trimmed = new ArrayList<>();
        List<DatedSeries> series = testable(sources, selection, table.timeline(), notices).stream()
                .map(source -> source.read(selection, table.timeline(), numbers, notices, trimmed::add))
                .toList();
        trimmed.stream().limit(MOST_TRIMMED_NAMED).forEach(notices);
        if (trimmed.size() > MOST_TRIMMED_NAMED) {
            notices.accept("in all, " + trimmed.size() + " series start late or end early");
        }
        return series;
    }

    /** Leaves out the series that nobody named and that never change, unless that would leave none. */
    private static List<Source> testable(
            List<Source> sources, Selection selection, Timeline timeline, Consumer<String> notices) {
        List<Source> kept = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (Source source : sources) {
            if (source.asked() || source.varies(selection, timeline)) {
                kept.add(source);
            } else {
                left.add(source.name());
            }
        }
        if (!kept.isEmpty() && !left.isEmpty()) {
            notices.accept("left out, as constant or without values: " + Words.some(left));
        }
        return kept.isEmpty() ? sources : kept;
    }
}
