/** The report of {@code tauforge fit}: a smooth transition model's estimates, checks and forecasts. */
@NullMarked
package org.tauforge.io.internal.jobs.fit;

import org.jspecify.annotations.NullMarked;
