package org.tauforge.io.internal.jobs;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.StatisticStream;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.render.CsvWriter;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.store.RunFolder;

/** The CSV file of every replication's statistics. It appears whole or not at all. */
public final class StatisticsFile {
    private static final String LAST_COLUMNS = "replication,value";
    private static final int LONGEST_HEADER = 1 << 16;

    /** The statistics of one plan. */
    public record Samples(Plan plan, List<StatisticStream.Source> sources) {
        /** Returns them with a first column that tells them from those of other plans. */
        public Samples under(String column, String name) {
            return new Samples(
                    plan,
                    sources.stream()
                            .map(each -> new StatisticStream.Source(
                                    Assignments.NONE.with(column, name).with(each.keys()),
                                    each.size(),
                                    each.reading(),
                                    each.replications()))
                            .toList());
        }
    }

    private final Path path;
    private final int threads;

    /** Refuses, before anything runs, a file that could not be written or that holds something else. */
    public StatisticsFile(Settings settings) {
        path = settings.get(Keys.SAVE_STATISTICS);
        threads = settings.find(Keys.THREADS).orElseGet(Runner::defaultThreads);
        Path nearest = Stream.iterate(path.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(path);
        boolean exists = Files.exists(path);
        if (!Files.isWritable(nearest) || !(exists ? Files.isRegularFile(nearest) : Files.isDirectory(nearest))) {
            throw settings.error(Keys.SAVE_STATISTICS, path + " cannot be written as an ordinary file");
        }
        if (settings.find(Keys.OUT).filter(out -> RunFolder.owns(out, path)).isPresent()) {
            throw settings.error(Keys.SAVE_STATISTICS, path + " is a file of the run's folder; choose another name");
        }
        if (exists && !settings.get(Keys.FORCE) && !mayBeReplaced()) {
            throw settings.error(
                    Keys.SAVE_STATISTICS, path + " holds something else; add " + Keys.FORCE + " to replace it");
        }
    }

    public void write(List<Samples> all) {
        List<String> header = all.stream()
                .flatMap(samples -> samples.sources().stream())
                .flatMap(source -> source.keys().keySet().stream())
                .distinct()
                .toList();
        Objects.requireNonNull(path.toAbsolutePath().getParent()).toFile().mkdirs();
        AtomicFiles.stream(path, out -> {
            out.accept(bytes(start(header) + LAST_COLUMNS + "\n"));
            all.forEach(samples -> stream(samples, header, out));
        });
    }

    private void stream(Samples samples, List<String> header, Consumer<byte[]> out) {
        List<String> starts = samples.sources().stream()
                .map(source -> start(header.stream()
                        .map(key -> source.keys().getOrDefault(key, ""))
                        .toList()))
                .toList();
        new StatisticStream(samples.plan(), samples.sources(), threads)
                .forEach(
                        StringBuilder::new,
                        (rows, source, replication, value) -> rows.append(starts.get(source))
                                .append(replication + 1)
                                .append(',')
                                .append(text(value))
                                .append('\n'),
                        rows -> out.accept(bytes(rows.toString())));
    }

    private boolean mayBeReplaced() {
        try (InputStream in = Files.newInputStream(path)) {
            String start = new String(in.readNBytes(LONGEST_HEADER), StandardCharsets.UTF_8);
            return start.lines().findFirst().orElse(LAST_COLUMNS).endsWith(LAST_COLUMNS);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String start(List<String> fields) {
        String line = CsvWriter.line(fields);
        return line.substring(0, line.length() - 1) + ",";
    }

    /** Jackson finds the shortest digits that read back, quickly and alike in every version of Java. */
    private static String text(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == (int) value ? Integer.toString((int) value) : NumberOutput.toString(value, true);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
