package org.tauforge.io.internal.jobs.execution;

import java.util.List;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;

/** A place to simulate: this machine's threads, or a cluster. All give the same digits. */
@FunctionalInterface
interface Backend {
    /** Adds to the tally of a job's plan, numbered from 0, whatever it lacks of the spans. */
    void run(int plan, Tally tally, List<Span> spans);

    static Backend local(int threads) {
        return (plan, tally, spans) -> Runner.run(tally, spans, threads);
    }
}
