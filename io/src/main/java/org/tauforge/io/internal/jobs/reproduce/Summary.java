package org.tauforge.io.internal.jobs.reproduce;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.MarkdownWriter;
import org.tauforge.io.internal.render.ResultRow;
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

    /** The rows of one table in one mode. */
    private record Part(String id, String title, boolean asPublished, List<ResultRow> rows) {
        String paper() {
            return PAPER.matcher(title)
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse(title);
        }
    }

    private final List<Part> parts = new ArrayList<>();

    private boolean trueSizes;

    /** Adds the data of a {@link Reproduction}'s document. */
    public void add(String id, String title, boolean asPublished, ResultRows data) {
        trueSizes |= data.header().containsAll(Reproduction.SIZES);
        parts.add(new Part(id, title, asPublished, List.copyOf(data.named())));
    }

    /** Returns every row. A column {@code mode} tells the modes apart if there are two. */
    public ResultRows data() {
        List<String> last = new ArrayList<>(Reproduction.FINDINGS);
        if (modes().size() > 1) {
            last.add(MODE);
            parts.forEach(part ->
                    part.rows().forEach(row -> row.set(MODE, part.asPublished() ? AS_PUBLISHED : "default")));
        }
        if (trueSizes) {
            last.addAll(Reproduction.SIZES);
        }
        return ResultRows.of(
                List.of(), parts.stream().flatMap(part -> part.rows().stream()).toList(), last);
    }

    /** Returns how many figures of each table and source agree. */
    public Table table() {
        Crosstab table = new Crosstab(List.of(Reproduction.TABLE, Printed.SOURCE));
        for (Part part : inMode(modes().get(0))) {
            part.rows().stream()
                    .map(row -> row.text(Printed.SOURCE))
                    .distinct()
                    .forEach(source -> count(
                            table.line(List.of(part.id(), source)),
                            each -> each.id().equals(part.id()),
                            row -> source.equals(row.text(Printed.SOURCE))));
        }
        count(table.line(List.of("all", "")), part -> true, row -> true);
        return table.table("Agreement", List.of());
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
        Crosstab table = new Crosstab(List.of("paper"));
        for (String paper : parts.stream().map(Part::paper).distinct().toList()) {
            Predicate<Part> own = part -> part.paper().equals(paper);

            long unexplained = rows(modes().get(modes().size() - 1), own)
                    .filter(row -> !agrees(row) && row.text(Reproduction.NOTE).startsWith(Publication.UNEXPLAINED))
                    .count();

            DoubleSummaryStatistics sizes = rows(false, own)
                    .filter(row -> Printed.same(USUAL_LEVEL, row.text(Cell.LEVEL)))
                    .flatMapToDouble(row -> Numbers.parse(row.text(Reproduction.TRUE_SIZE)).stream())
                    .summaryStatistics();
            count(table.line(List.of(paper)), own, row -> true)
                    .put(Publication.UNEXPLAINED, Entry.number((double) unexplained, 0))
                    .put("true size", Entry.text(sizes.getCount() == 0 ? "" : percents(sizes)));
        }
        return table.table("Papers", List.of());
    }

    /** Puts on a line the number of figures, and how many agree in each mode. */
    private Crosstab.Line count(Crosstab.Line line, Predicate<Part> tables, Predicate<ResultRow> figures) {
        line.put(
                "figures",
                Entry.number(
                        (double) rows(modes().get(0), tables).filter(figures).count(), 0));
        for (boolean asPublished : modes()) {
            long agreeing = rows(asPublished, tables)
                    .filter(figures.and(Summary::agrees))
                    .count();
            line.put(asPublished ? "agree as published" : "agree by default", Entry.number((double) agreeing, 0));
        }
        return line;
    }

    private Stream<ResultRow> rows(boolean asPublished, Predicate<Part> tables) {
        return inMode(asPublished).stream().filter(tables).flatMap(part -> part.rows().stream());
    }

    private static boolean agrees(ResultRow row) {
        return Reproduction.AGREES.equals(row.text(Reproduction.VERDICT));
    }

    private List<Boolean> modes() {
        return parts.stream().map(Part::asPublished).distinct().toList();
    }

    private List<Part> inMode(boolean asPublished) {
        return parts.stream().filter(part -> part.asPublished() == asPublished).toList();
    }
}
