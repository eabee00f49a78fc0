/** Unit root tests against smooth transition. */
@NullMarked
package org.tauforge.internal.statistic.nonlinear;

import org.jspecify.annotations.NullMarked;
