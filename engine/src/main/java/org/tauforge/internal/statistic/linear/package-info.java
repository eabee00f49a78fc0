/** Linear unit root and stationarity tests. */
@NullMarked
package org.tauforge.internal.statistic.linear;

import org.jspecify.annotations.NullMarked;
