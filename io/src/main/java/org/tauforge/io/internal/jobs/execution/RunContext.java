package org.tauforge.io.internal.jobs.execution;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tauforge.io.api.Cluster;
import org.tauforge.io.api.Progress;

/** Who is told of a run, and where it is simulated: on this machine unless there is a cluster. */
public record RunContext(
        Consumer<String> notices,
        @Nullable Consumer<Progress> progress,
        @Nullable Cluster cluster) {
    public static final RunContext SILENT = new RunContext(unused -> {}, null, null);
}
