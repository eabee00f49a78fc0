package org.tauforge.io.internal.jobs.execution;

import java.util.List;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;

/** The replications that a tally is to gain. */
record Workload(Tally tally, List<Span> spans) {}
