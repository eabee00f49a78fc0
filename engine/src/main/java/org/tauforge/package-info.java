/** Tauforge as a library: start at {@link org.tauforge.Simulation}. Packages under {@code internal} may change in any release. */
@NullMarked
package org.tauforge;

import org.jspecify.annotations.NullMarked;
