package org.tauforge.io.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.Format;
import org.tauforge.io.api.NotVerifiedException;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.render.CsvWriter;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.render.SavedRun;

/**
 * Compares the figures in a folder's files with those of a run, and throws at the first difference.
 *
 * <p>Every release keeps a seed's figures, to within the rounding of arithmetic. It may add columns, reword notes and
 * correct standard errors, so in another release's folder a standard error that differs draws only a warning.
 */
public final class StoredFigures {
    private static final Pattern NUMBER = Pattern.compile("[-−]?\\d+(\\.\\d+)?");
    private static final Pattern PADDING = Pattern.compile("[\\s=-]+");
    private static final Pattern OF_ERRORS = Pattern.compile("(.*_)?se|z");
    private static final double ROUNDING = 1e-12;
    private static final int MAX_BYTES = 1 << 30;

    private final Path folder;
    private final String release;
    private final boolean sameRelease;
    private final Consumer<String> notices;
    private boolean errorsCorrected;

    public StoredFigures(Path folder, String release, Consumer<String> notices) {
        this.notices = notices;
        sameRelease = release.equals(Manifest.version());
        this.folder = folder;
        this.release = release;
    }

    public void compareRows(ResultRows again) {
        Path file = folder.resolve(Format.CSV.fileName());
        compareRows(file, read(file), again);
    }

    /**
     * Compares the tables, which go into a paper, to the digits that they show.
     *
     * @return the files that were compared; the others are absent, or were laid out or worded otherwise
     */
    public List<String> compareTables(Document rerun) {
        Document again = sameRelease
                ? rerun
                : rerun.withTables(rerun.tables().stream()
                        .map(table -> new Table(table.title(), table.stubs(), table.columns(), table.rows(), List.of()))
                        .toList());
        List<String> compared = new ArrayList<>();
        Map<String, List<String>> files = new LinkedHashMap<>();
        Stream.of(Format.TEXT, Format.MARKDOWN, Format.LATEX)
                .forEach(format ->
                        files.put(format.fileName(), text(again, format).lines().toList()));
        files.put(ResultFiles.LATEX_DOCUMENT, text(again, Format.LATEX).lines().toList());
        files.put(
                Format.HTML.fileName(),
                again.htmlTables()
                        .lines()
                        .filter(line -> line.matches("<(t[dhr]|p class=\"prose).*"))
                        .toList());
        files.forEach((name, lines) -> {
            Path file = folder.resolve(name);
            if (!Files.exists(file)) {
                return;
            }
            if (compareLines(file, read(file).lines().toList(), lines)) {
                compared.add(name);
            } else {
                notices.accept("warning: " + file + " was not compared, since it is worded or laid out otherwise");
            }
        });
        if (Files.exists(folder.resolve(SavedRun.NAME))) {
            Document saved = SavedRun.read(folder);
            Path file = folder.resolve(SavedRun.NAME);
            compareRows(file, CsvWriter.write(saved.data()), again.data());
            if (compareLines(
                    file,
                    text(saved, Format.TEXT).lines().toList(),
                    text(again, Format.TEXT).lines().toList())) {
                compared.add(SavedRun.NAME);
            }
        }
        return compared;
    }

    private void compareRows(Path file, String text, ResultRows again) {
        List<List<String>> stored = parse(file, text);
        List<List<String>> fresh = parse(file, CsvWriter.write(again));
        List<String> header = stored.isEmpty() ? List.of() : stored.get(0);
        List<String> own = fresh.get(0);
        if (sameRelease ? !header.equals(own) : !own.containsAll(header) || !header.contains("value")) {
            throw differs(file + " has the columns " + String.join(", ", header) + ", and the rerun has "
                    + String.join(", ", own));
        }
        for (int row = 1; row < Math.min(stored.size(), fresh.size()); row++) {
            for (int column = 0; column < header.size(); column++) {
                String name = header.get(column);
                String was = column < stored.get(row).size() ? stored.get(row).get(column) : "";
                String is = fresh.get(row).get(own.indexOf(name));
                if (!isSame(name, was, is)) {
                    report(
                            name,
                            file + ", row " + row + " (" + keys(own, fresh.get(row)) + "): " + name + " is "
                                    + shown(was) + ", and the rerun gives " + shown(is));
                }
            }
        }
        if (stored.size() != fresh.size()) {
            throw differs(file + " has " + (stored.size() - 1) + " rows, and the rerun gives " + (fresh.size() - 1));
        }
    }

    private boolean isSame(String column, String was, String is) {
        double stored = Numbers.parse(was).orElse(Double.NaN);
        double gap = Math.abs(stored - Numbers.parse(is).orElse(Double.NaN));
        return was.equals(is) || (sameRelease ? gap == 0 : gap <= ROUNDING * Math.abs(stored) || column.equals("note"));
    }

    private void report(String column, String difference) {
        if (sameRelease || !OF_ERRORS.matcher(column).matches()) {
            throw differs(difference);
        }
        if (!errorsCorrected) {
            notices.accept("warning: some standard errors differ from those of release " + release
                    + ", as the change log explains. The first is in " + difference);
        }
        errorsCorrected = true;
    }

    /** Looks for each of the run's lines in turn, whatever its numbers. Returns false if one is not there. */
    private boolean compareLines(Path file, List<String> stored, List<String> fresh) {
        List<Integer> places = new ArrayList<>();
        int next = 0;
        for (String line : fresh) {
            String wanted = skeleton(line);
            while (!wanted.isEmpty()
                    && next < stored.size()
                    && !skeleton(stored.get(next)).equals(wanted)) {
                next++;
            }
            if (!wanted.isEmpty() && next == stored.size()) {
                return false;
            }
            places.add(wanted.isEmpty() ? next : next++);
        }
        for (int j = 0; j < fresh.size(); j++) {
            Matcher is = NUMBER.matcher(fresh.get(j));
            Matcher was = NUMBER.matcher(places.get(j) < stored.size() ? stored.get(places.get(j)) : "");
            while (is.find() && was.find()) {
                boolean excused = errorsCorrected && fresh.get(j).startsWith("(", is.start() - 1);
                if (!excused && !agree(was.group(), is.group())) {
                    throw differs(file + ", line " + (places.get(j) + 1) + " has " + was.group()
                            + ", and the rerun gives " + is.group());
                }
            }
        }
        return true;
    }

    private static String skeleton(String line) {
        return PADDING.matcher(NUMBER.matcher(line).replaceAll("#")).replaceAll("");
    }

    /** Says whether two numbers can be one, rounded to the digits of each. */
    private static boolean agree(String stored, String fresh) {
        BigDecimal one = new BigDecimal(stored.replace('−', '-'));
        BigDecimal other = new BigDecimal(fresh.replace('−', '-'));
        BigDecimal gap = one.subtract(other).abs();
        return gap.add(gap).compareTo(one.ulp().add(other.ulp())) < 0;
    }

    private static String keys(List<String> header, List<String> row) {
        return IntStream.range(0, Math.max(1, header.indexOf("value")))
                .filter(column -> !row.get(column).isEmpty())
                .mapToObj(column -> header.get(column) + " = " + row.get(column))
                .collect(Collectors.joining(", "));
    }

    private static String shown(String field) {
        return field.isEmpty() ? "empty" : Names.quote(field);
    }

    private NotVerifiedException differs(String difference) {
        return new NotVerifiedException(difference
                + (sameRelease
                        ? ""
                        : ". Release " + release
                                + " made this folder; the change log lists the results that were corrected since"));
    }

    private static String text(Document document, Format format) {
        return new String(document.render(format), StandardCharsets.UTF_8);
    }

    private static String read(Path file) {
        byte[] bytes = TextFiles.bytes(file, MAX_BYTES);
        return TextFiles.unicode(bytes).orElseGet(() -> new String(bytes, StandardCharsets.UTF_8));
    }

    private List<List<String>> parse(Path file, String text) {
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException e) {
            throw differs(file + " is no longer CSV");
        }
    }
}
