/** Searches over the thresholds between regimes. */
@NullMarked
package org.tauforge.internal.search.thresholds;

import org.jspecify.annotations.NullMarked;
