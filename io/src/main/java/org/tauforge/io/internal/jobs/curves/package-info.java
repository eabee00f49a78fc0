/** Chooses the plots that fit a study. */
@NullMarked
package org.tauforge.io.internal.jobs.curves;

import org.jspecify.annotations.NullMarked;
