/** Searches over the speed and location of a smooth transition. */
@NullMarked
package org.tauforge.internal.search.transitions;

import org.jspecify.annotations.NullMarked;
