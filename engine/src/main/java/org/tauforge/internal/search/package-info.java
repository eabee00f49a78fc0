/** Searches: the best of many candidates, and the sweeps that find it on running sums. */
@NullMarked
package org.tauforge.internal.search;

import org.jspecify.annotations.NullMarked;
