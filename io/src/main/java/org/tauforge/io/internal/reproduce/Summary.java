package org.tauforge.io.internal.reproduce;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.MarkdownWriter;
import org.tauforge.io.internal.render.ResultRows;

/** Several reproductions as one: the agreement of each table and source, and all their rows. */
public final class Summary {
    /** The first line of {@link #readme}, by which a folder is known as one of reproductions. */
    public static final String HEADING = "# Published tables, reproduced";

    /** The folder, within that of the default mode, that holds the other when both are run. */
    public static final String AS_PUBLISHED = "as-published";

    private static final String MODE = "mode";
    private static final String USUAL_LEVEL = "0.05";

    /** A built-in table's title starts with its paper's authors and year. */
    private static final Pattern PAPER = Pattern.compile("^.*?\\(\\d{4}\\)");

    /** The one section of the front page that people write. */
    private static final Pattern HIGHLIGHTS =
            Pattern.compile("(?ms)^### The [^\n]*differences that matter most$.*?(?=^#|\\z)");

    /** The tidy rows of one table in one mode. */
    private record Part(String id, String title, boolean asPublished, List<Map<String, Object>> rows) {
        String paper() {
            return PAPER.matcher(title)
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse(title);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final Set<String> keyColumns = new LinkedHashSet<>();
    private boolean trueSizes;

    /** Adds the data of a {@link Reproduction}'s document. */
    public void add(String id, String title, boolean asPublished, ResultRows data) {
        keyColumns.addAll(data.header());
        keyColumns.removeAll(Reproduction.FINDINGS);
        trueSizes |= keyColumns.removeAll(Reproduction.SIZES);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<Object> values : data.rows()) {
            Map<String, Object> row = new HashMap<>(Map.of(MODE, mode(asPublished)));
            IntStream.range(0, values.size()).forEach(j -> row.put(data.header().get(j), values.get(j)));
            rows.add(row);
        }
        parts.add(new Part(id, title, asPublished, rows));
    }

    /** Returns every row. A column {@code mode} tells the modes apart if there are two. */
    public ResultRows data() {
        List<String> header = new ArrayList<>(keyColumns);
        header.addAll(Reproduction.FINDINGS);
        if (modes().size() > 1) {
            header.add(MODE);
        }
        if (trueSizes) {
            header.addAll(Reproduction.SIZES);
        }
        return ResultRows.of(
                header, parts.stream().flatMap(part -> part.rows().stream()).toList());
    }

    /** Returns how many figures of each table and source agree. */
    public Table table() {
        List<Table.Row> rows = new ArrayList<>();
        for (Part part : inMode(modes().get(0))) {
            for (String source : sources(part)) {
                rows.add(new Table.Row(
                        List.of(part.id(), source),
                        counts(each -> each.id().equals(part.id()), row -> source.equals(source(row)))));
            }
        }
        rows.add(new Table.Row(List.of("all", ""), counts(part -> true, row -> true)));
        return new Table("Agreement", List.of(Reproduction.TABLE, Printed.SOURCE), columns(), rows, List.of());
    }

    /** Returns the front page of a folder of reproductions. It keeps the section that people wrote in an earlier one. */
    public String readme(Optional<String> earlier, boolean withErrata) {
        StringBuilder text = new StringBuilder(HEADING).append("\n\n").append("""
                `tauforge reproduce` simulated each table again, and judged every printed figure. A figure **agrees** if it
                lies within 3.5 combined standard errors of ours, plus its rounding. By default every statistic is the
                correct one. **As published**, it is computed as the source seems to have computed it; those figures are
                for comparison, not for use. The **true size** is how often a printed 5% critical value rejects a true null.
                """);
        text.append(withErrata ? "The [errata](errata.md) say what the differences mean for a user.\n\n" : "\n");
        text.append(MarkdownWriter.write(papers())).append('\n');
        earlier.flatMap(page -> HIGHLIGHTS.matcher(page).results().findFirst())
                .ifPresent(section -> text.append(section.group().strip()).append("\n\n"));
        text.append(MarkdownWriter.write(table())).append("\n### Tables\n\n");
        text.append("Each folder holds the table as Markdown, its rows as CSV and the manifest of the run.\n\n");
        for (Part part : inMode(modes().get(0))) {
            text.append("- [%1$s](%1$s/table.md): %2$s".formatted(part.id(), MarkdownWriter.escape(part.title())));
            text.append(
                    modes().size() > 1 ? " ([as published](" + AS_PUBLISHED + "/" + part.id() + "/table.md))\n" : "\n");
        }
        return text.toString();
    }

    /** Words the range of some rates. */
    static String percents(DoubleSummaryStatistics rates) {
        return DoubleStream.of(rates.getMin(), rates.getMax())
                .mapToObj(rate -> String.format(Locale.ROOT, "%.1f%%", 100 * rate))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    /** Returns a line for each paper. A difference is unexplained if it has no cause in the last mode that was run. */
    private Table papers() {
        List<Table.Row> rows = new ArrayList<>();
        for (String paper : parts.stream().map(Part::paper).distinct().toList()) {
            Predicate<Part> own = part -> part.paper().equals(paper);
            List<Entry> entries = counts(own, row -> true);
            long unexplained = rows(modes().get(modes().size() - 1), own)
                    .filter(row -> !agrees(row)
                            && String.valueOf(row.get(Reproduction.NOTE)).startsWith(Publication.UNEXPLAINED))
                    .count();
            entries.add(Entry.number((double) unexplained, 0));
            DoubleSummaryStatistics sizes = rows(false, own)
                    .filter(row -> Printed.same(USUAL_LEVEL, String.valueOf(row.get(Cell.LEVEL))))
                    .flatMapToDouble(row -> Numbers.parse(String.valueOf(row.get(Reproduction.TRUE_SIZE))).stream())
                    .summaryStatistics();
            entries.add(Entry.text(sizes.getCount() == 0 ? "" : percents(sizes)));
            rows.add(new Table.Row(List.of(paper), entries));
        }
        return new Table("Papers", List.of("paper"), columns(Publication.UNEXPLAINED, "true size"), rows, List.of());
    }

    private List<List<String>> columns(String... more) {
        return Stream.of(Stream.of("figures"), modes().stream().map(Summary::head), Stream.of(more))
                .flatMap(heads -> heads.map(List::of))
                .toList();
    }

    /** Returns the number of figures, and then how many agree in each mode. */
    private List<Entry> counts(Predicate<Part> tables, Predicate<Map<String, Object>> figures) {
        List<Entry> entries = new ArrayList<>();
        entries.add(Entry.number(
                (double) rows(modes().get(0), tables).filter(figures).count(), 0));
        for (boolean mode : modes()) {
            entries.add(Entry.number(
                    (double) rows(mode, tables)
                            .filter(figures.and(Summary::agrees))
                            .count(),
                    0));
        }
        return entries;
    }

    private Stream<Map<String, Object>> rows(boolean asPublished, Predicate<Part> tables) {
        return inMode(asPublished).stream().filter(tables).flatMap(part -> part.rows().stream());
    }

    private static boolean agrees(Map<String, Object> row) {
        return Reproduction.AGREES.equals(row.get(Reproduction.VERDICT));
    }

    private List<Boolean> modes() {
        return parts.stream().map(Part::asPublished).distinct().toList();
    }

    private List<Part> inMode(boolean asPublished) {
        return parts.stream().filter(part -> part.asPublished() == asPublished).toList();
    }

    private static List<String> sources(Part part) {
        return part.rows().stream().map(Summary::source).distinct().toList();
    }

    private static String source(Map<String, Object> row) {
        return String.valueOf(row.get(Printed.SOURCE));
    }

    private static String mode(boolean asPublished) {
        return asPublished ? AS_PUBLISHED : "default";
    }

    private static String head(boolean asPublished) {
        return asPublished ? "agree as published" : "agree by default";
    }
}
