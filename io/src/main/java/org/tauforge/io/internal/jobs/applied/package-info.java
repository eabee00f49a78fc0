/** The results of tests on data, as tables, rows and plots. */
@NullMarked
package org.tauforge.io.internal.jobs.applied;

import org.jspecify.annotations.NullMarked;
