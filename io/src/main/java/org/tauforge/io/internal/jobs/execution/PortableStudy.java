package org.tauforge.io.internal.jobs.execution;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;
import org.tauforge.io.api.Cluster;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.settings.InMemoryInputs;
import org.tauforge.io.internal.settings.StudyFile;

/** A study as it travels to other machines, with its data and plug-in jars. Each plans it once, for all its tasks. */
final class PortableStudy implements Cluster.Work<PortableStudy.Task> {
    private static final long serialVersionUID = 1L;

    /** Some replications of the plan with this number. */
    record Task(int plan, Span span) implements Serializable {}

    private final String specification;
    private final HashMap<String, byte[]> files;
    private transient @Nullable List<Plan> plans;

    /** Takes a study that has been planned, and so has read its files. */
    PortableStudy(StudyFile study) {
        specification = Json.write(study.specification());
        files = new HashMap<>(study.binaryFiles());
    }

    /** Returns the written tally of a task. */
    @Override
    public byte[] apply(Task task) {
        Tally tally = new Tally(plans().get(task.plan()));
        Runner.run(tally, List.of(task.span()), 1);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            tally.write(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private synchronized List<Plan> plans() {
        if (plans == null) {
            StudyFile study = StudyFile.ofSpecification(Json.read(specification, "the study"))
                    .supplying(nothing -> new InMemoryInputs(files, List.of(), List.of()));
            plans = Jobs.of(study, saidByTheDriver -> {}).plans();
        }
        return plans;
    }
}
