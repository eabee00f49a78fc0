/** Carries out any job: plans it, simulates it here or on a cluster, watches it, resumes it and saves it. */
@NullMarked
package org.tauforge.io.internal.jobs.execution;

import org.jspecify.annotations.NullMarked;
