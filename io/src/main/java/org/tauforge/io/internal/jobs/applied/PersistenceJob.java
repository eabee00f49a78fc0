package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.inference.Persistence;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Pivot;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StudyData;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** Each series' root and half-life, with their intervals. A series has a plan of its own, so that memory does not grow with them. */
public final class PersistenceJob implements Job {
    private static final List<String> FIRST =
            List.of("column", "estimate", "value", "lower", "upper", "value_se", "lower_se", "upper_se");

    /** With fewer resamples than this beyond a quantile, its error cannot be judged. */
    private static final int LEAST_IN_TAIL = 4;

    private final StudyFile file;
    private final StudyData data;
    private final Deterministic det;
    private final LagRule rule;
    private final double confidence;
    private final List<Persistence> models;
    private final List<Plan> plans;

    public PersistenceJob(StudyFile file, Consumer<String> notices) {
        this.file = file;
        Settings settings = file.settings();
        det = settings.at(Keys.TERMS, () -> Options.DET.parser().apply(Options.DET.usual(settings.get(Keys.TERMS))));
        rule = settings.at(Keys.LAGS, () -> Options.LAGS.parser().apply(Options.LAGS.usual(settings.get(Keys.LAGS))));
        confidence = settings.get(Keys.CONFIDENCE);
        if (!(confidence >= 0.5 && confidence <= 0.99)) {
            throw settings.error(Keys.CONFIDENCE, "give a number from 0.5 to 0.99, such as 0.95");
        }
        long least = Math.round(2 * LEAST_IN_TAIL / (1 - confidence));
        if (file.replications() < least) {
            throw settings.error(Keys.REPLICATIONS, "these intervals need at least " + least + " replications");
        }
        data = StudyData.read(file, notices);
        models = data.series().stream()
                .map(series -> Refusals.within(
                        data.source() + ", column " + Names.quote(series.name()),
                        () -> new Persistence(series, det, rule, confidence)))
                .toList();
        plans = models.stream()
                .map(model -> new Plan(model.cells(), file.replications(), file.seed()))
                .toList();
    }

    @Override
    public List<Plan> plans() {
        return plans;
    }

    @Override
    public Document document(List<Figure> figures) {
        List<ResultRow> rows = new ArrayList<>();
        Crosstab table = new Crosstab(List.of("series"));
        for (int i = 0, from = 0; i < models.size(); i++) {
            Persistence model = models.get(i);
            int to = from + plans.get(i).cells().size();
            Persistence.Interval interval = model.root(figures.subList(from, to));
            from = to;
            ResultRow root = row(model, "root", interval, 3)
                    .set("least_squares", model.leastSquares(), value -> Entry.number(value, 3));
            ResultRow halfLife = row(model, "half_life", interval.asHalfLives(), 1);
            rows.addAll(List.of(root, halfLife));
            Crosstab.Line line = table.line(model, List.of(model.series().name()))
                    .put(List.of("", "T"), root.entry("T"))
                    .put(List.of("", "lags"), root.entry("lags"))
                    .put(List.of("Root", "least squares"), root.entry("least_squares"));
            put(line, "Root", root);
            put(line, "Half-life", halfLife);
        }
        String title = file.settings()
                .find(Keys.TITLE)
                .orElse("Persistence in " + data.source().replaceFirst(".*[/\\\\]", ""));
        Map<String, Object> specification = new LinkedHashMap<>();
        specification.put(Keys.DATA.key(), data.specification());
        specification.put(Keys.TERMS.key(), Names.of(det));
        specification.put(Keys.LAGS.key(), file.settings().get(Keys.LAGS));
        specification.put(Keys.CONFIDENCE.key(), confidence);
        specification.put(Keys.REPLICATIONS.key(), file.replications());
        return Document.of(
                title,
                List.of(table.table(title, notes(rows))),
                ResultRows.of(FIRST, rows, List.of()),
                Manifest.of("persistence", file.seed(), specification));
    }

    private static void put(Crosstab.Line line, String head, ResultRow row) {
        line.put(List.of(head, "estimate"), row.entry("value"))
                .put(List.of(head, "lower"), row.entry("lower"))
                .put(List.of(head, "upper"), row.entry("upper"));
    }

    private ResultRow row(Persistence model, String name, Persistence.Interval interval, int decimals) {
        Series series = model.series();
        ResultRow row = new ResultRow()
                .set("column", series.name())
                .set("estimate", name)
                .set("confidence", confidence)
                .set("det", Names.of(det))
                .set("lags", model.lags())
                .set("T", series.length())
                .set("from", series.label(1))
                .set("to", series.label(series.length()))
                .set("replications", file.replications())
                .set(
                        "failed",
                        Math.max(interval.lower().failed(), interval.upper().failed()))
                .set("seed", file.seed().number());
        set(row, "value", interval.value(), decimals);
        set(row, "lower", interval.lower(), decimals);
        set(row, "upper", interval.upper(), decimals);
        return row;
    }

    private static void set(ResultRow row, String column, Estimate figure, int decimals) {
        boolean unbounded = Double.isInfinite(figure.value());
        Entry entry = unbounded ? Entry.text("infinite") : Entry.simulated(figure.value(), figure.se(), decimals);
        row.set(column, unbounded ? ResultRows.UNBOUNDED : (Object) figure.value())
                .show(column, entry.withMark(figure.failed() > 0 ? TestNotes.FAILURE_MARK : ""))
                .set(column + "_se", figure.se());
    }

    private List<String> notes(List<ResultRow> rows) {
        String terms = switch (det) {
            case NONE -> "no constant";
            case CONSTANT -> "a constant";
            case TREND -> "a constant and a trend";
        };
        List<String> notes = new ArrayList<>(List.of(
                "The root is the sum of the coefficients of an autoregression with " + terms
                        + ". lags counts its lagged differences"
                        + (rule.isFixed() ? "." : ", chosen by " + Names.of(rule.criterion()) + "."),
                "The half-life is ln(0.5) / ln(root), in observations: infinite if the root is 1 or more, and 0 if it is 0 or less.",
                "Estimates are median-unbiased, with " + Pivot.percent(confidence)
                        + " intervals, by the grid bootstrap of Hansen (1999): "
                        + Numbers.grouped(file.replications()) + " resamples at each root; seed " + file.seed()
                        + ". It takes the shocks' variance as constant.",
                "Monte Carlo standard errors are in parentheses."));
        if (rows.stream()
                .anyMatch(row -> row.number("failed") > 0
                        || FIRST.subList(2, 5).stream()
                                .anyMatch(column -> row.value(column).equals(Double.NaN)))) {
            notes.add(TestNotes.FAILURE_MARK
                    + ": some resamples failed, as they do if the series is explosive, and are left out."
                    + " A figure is n/a if no root that could be simulated gives it.");
        }
        return notes;
    }
}
