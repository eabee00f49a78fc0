/** Aggregators: exact, mergeable summaries of many replications, each with its Monte Carlo standard error. */
@NullMarked
package org.tauforge.internal.aggregate;

import org.jspecify.annotations.NullMarked;
