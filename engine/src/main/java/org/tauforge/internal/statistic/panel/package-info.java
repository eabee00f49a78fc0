/** The units of a panel, and the simulated moments and p-values of a test on each. */
@NullMarked
package org.tauforge.internal.statistic.panel;

import org.jspecify.annotations.NullMarked;
