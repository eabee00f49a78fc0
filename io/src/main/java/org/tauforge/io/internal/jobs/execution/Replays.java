package org.tauforge.io.internal.jobs.execution;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.tauforge.api.Figure;
import org.tauforge.api.ReplicationException;
import org.tauforge.internal.run.Replay;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRows;

/** The document of {@code --replay}: every statistic of a study in one replication. */
final class Replays {
    private static final int DECIMALS = 6;

    private Replays() {}

    /** Replays a replication, numbered from 1. If a user's test throws, {@code notices} gets the trace of their code. */
    static Document of(Plan plan, long replication, Consumer<String> notices) {
        List<Figure> figures;
        try {
            figures = Replay.of(plan, replication - 1);
        } catch (ReplicationException e) {
            StringWriter trace = new StringWriter();
            Objects.requireNonNull(e.getCause()).printStackTrace(new PrintWriter(trace));
            notices.accept(trace.toString().strip());
            throw e;
        }
        String title = "Replication " + replication + " of seed " + plan.seed();
        Table table = Pivot.of(title, figures, figure -> Entry.number(figure.value(), DECIMALS), Layout.AUTOMATIC);
        return Document.of(
                title, List.of(table), ResultRows.ofFigures(figures), Manifest.of("replay", plan.seed(), Map.of()));
    }
}
