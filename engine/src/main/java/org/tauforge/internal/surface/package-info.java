/** Response surfaces: a test's null quantiles as smooth functions of the sample size and the lag order. */
@NullMarked
package org.tauforge.internal.surface;

import org.jspecify.annotations.NullMarked;
