/** Chooses the plots that fit a study, and works out what they show. */
@NullMarked
package org.tauforge.io.internal.jobs.curves;

import org.jspecify.annotations.NullMarked;
