/** Applies tests to real data, through the code that simulates them. {@link org.tauforge.experiments.applied.Examination} is the way in. */
@NullMarked
package org.tauforge.experiments.applied;

import org.jspecify.annotations.NullMarked;
