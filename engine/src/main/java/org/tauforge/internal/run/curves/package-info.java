/** Whole distributions of a finished run, for its plots: densities, and rejection rates at every level. */
@NullMarked
package org.tauforge.internal.run.curves;

import org.jspecify.annotations.NullMarked;
