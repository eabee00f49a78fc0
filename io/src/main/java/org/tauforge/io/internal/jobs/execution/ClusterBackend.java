package org.tauforge.io.internal.jobs.execution;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.run.Lanes;
import org.tauforge.internal.run.TimeEstimate;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;
import org.tauforge.io.api.Cluster;
import org.tauforge.io.internal.settings.StudyFile;

/** Cuts spans into tasks for a cluster. Each returns a small tally, which is merged and dropped as it arrives. */
final class ClusterBackend implements Backend {
    private static final int TASKS_PER_CORE = 16;
    private static final int MOST_TASKS = 100_000;

    /** What a lost executor or driver has to redo, unless there would be too many tasks. */
    private static final double SECONDS_PER_TASK = 10;

    private final Cluster cluster;
    private final StudyFile study;
    private final TimeEstimate estimate = new TimeEstimate(1, Integer.MAX_VALUE);
    private @Nullable PortableStudy portable;

    ClusterBackend(Cluster cluster, StudyFile study) {
        if (!study.supplied().series().isEmpty() || !study.supplied().plugins().isEmpty()) {
            throw new InvalidInputException(
                    "a cluster needs the data as a file or its content, and tests in Java as a jar");
        }
        this.cluster = cluster;
        this.study = study;
    }

    @Override
    public void run(int number, Tally tally, List<Span> spans) {
        List<Span> missing = tally.missing(spans);
        if (missing.isEmpty()) {
            return;
        }
        if (portable == null) {
            portable = new PortableStudy(study);
        }
        List<PortableStudy.Task> tasks = cut(tally.plan(), missing).stream()
                .map(span -> new PortableStudy.Task(number, span))
                .toList();
        cluster.run(portable, tasks, bytes -> merge(bytes, tally));
    }

    private List<Span> cut(Plan plan, List<Span> spans) {
        double total = spans.stream()
                .mapToDouble(span -> span.count() * estimate.secondsEach(plan, span.pass(), span.count()))
                .sum();
        double each =
                Math.max(total / MOST_TASKS, Math.min(SECONDS_PER_TASK, total / (TASKS_PER_CORE * cluster.cores())));
        List<Span> tasks = new ArrayList<>();
        for (Span span : spans) {
            int width = Lanes.width(plan.passes().get(span.pass()));
            long step = width * (long) Math.ceil(each / width / estimate.secondsEach(plan, span.pass(), span.count()));
            for (long from = span.from(); from < span.to(); from += step) {
                tasks.add(new Span(span.pass(), from, Math.min(span.to(), from + step)));
            }
        }
        return tasks;
    }

    private static void merge(byte[] bytes, Tally tally) {
        try {
            tally.merge(Tally.read(tally.plan(), new DataInputStream(new ByteArrayInputStream(bytes))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
