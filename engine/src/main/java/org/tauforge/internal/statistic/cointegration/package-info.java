/** Tests for cointegration in a system of series. */
@NullMarked
package org.tauforge.internal.statistic.cointegration;

import org.jspecify.annotations.NullMarked;
