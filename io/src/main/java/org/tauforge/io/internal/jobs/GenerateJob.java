package org.tauforge.io.internal.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** Sample paths of a process: the replications that a study with the same seed sees. */
public final class GenerateJob implements Job {
    private static final long MAX_VALUES = 50_000_000;

    private final List<String> header = new ArrayList<>(List.of("t"));
    private final List<double[]> columns = new ArrayList<>();
    private final Seed seed;

    public GenerateJob(StudyFile file, Consumer<String> notices) {
        Settings settings = file.settings();
        Settings grid = settings.get(Keys.GRID);
        Map<String, String> parameters = new LinkedHashMap<>();
        grid.without(Keys.LENGTHS, Keys.UNITS).tree().keySet().forEach(name -> parameters.put(name, only(grid, name)));
        if (settings.has(Keys.BURN_IN)) {
            parameters.put(ProcessTemplate.BURN_IN, only(settings, Keys.BURN_IN.key()));
        }
        List<LabelledProcess> processes = file.processes();
        if (processes.size() > 1) {
            throw settings.error(Keys.PROCESS, "generate draws from one process at a time");
        }
        String text = processes.isEmpty() ? "random-walk" : processes.get(0).text();
        EquationProcess process = ProcessTemplate.process(text, parameters);
        ProcessTemplate.cautions(text).forEach(caution -> notices.accept("warning: " + caution));
        int units = process.model().isPanel()
                ? size(grid, Cell.UNITS, Grid.DEFAULT_PANEL_UNITS)
                : process.model().outputs().size();
        Dimensions size = new Dimensions(size(grid, Cell.LENGTH, Grid.DEFAULT_LENGTH), units);
        long paths = settings.get(Keys.PATHS);
        long first = settings.get(Keys.REPLICATION);
        if (paths * size.observations() > MAX_VALUES) {
            throw settings.error(Keys.PATHS, "paths x N x T is limited to " + Numbers.grouped(MAX_VALUES));
        }
        seed = file.seed();
        SamplePaths source =
                new SamplePaths(process, size, settings.get(Keys.NULL_DRAWS) ? Purpose.NULL : Purpose.SAMPLE, seed);
        for (long number = first; number < first + paths; number++) {
            columns.addAll(List.of(source.get(number - 1)));
            for (int unit = 1; unit <= units; unit++) {
                header.add((units == 1 ? "y" : "y" + unit) + (paths == 1 ? "" : "_" + number));
            }
        }
        boolean overflowed =
                columns.stream().flatMapToDouble(DoubleStream::of).anyMatch(value -> !Double.isFinite(value));
        notices.accept("seed " + seed + (overflowed ? "; the empty fields overflowed or are undefined" : ""));
    }

    @Override
    public List<Plan> plans() {
        return List.of();
    }

    @Override
    public Document document(List<Figure> figures) {
        return Document.of(
                "Sample paths",
                List.of(),
                ResultRows.lazy(header, columns.get(0).length, this::row),
                Manifest.of("paths", seed, Map.of()));
    }

    private List<Object> row(int index) {
        List<Object> row = new ArrayList<>(List.of(index + 1L));
        columns.forEach(column -> row.add(column[index]));
        return row;
    }

    private static int size(Settings grid, String key, int usual) {
        if (!grid.has(key)) {
            return usual;
        }
        String text = only(grid, key);
        return grid.at(key, () -> Option.parseWhole(key, text, 0, Integer.MAX_VALUE));
    }

    /** A study file's T and a request's grid arrive as lists, even of one value. */
    private static String only(Settings table, String key) {
        List<String> values = table.texts(key);
        if (values.size() != 1) {
            throw table.error(key, "sample paths have one " + key + ", not " + values.size());
        }
        return values.get(0);
    }
}
