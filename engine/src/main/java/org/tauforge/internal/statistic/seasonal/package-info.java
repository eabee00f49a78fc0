/** Tests for unit roots at the seasonal frequencies. */
@NullMarked
package org.tauforge.internal.statistic.seasonal;

import org.jspecify.annotations.NullMarked;
