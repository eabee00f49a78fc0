/** Detrending under the null of a unit root, for the LM tests of one series and of a panel. */
@NullMarked
package org.tauforge.internal.statistic.lm;

import org.jspecify.annotations.NullMarked;
