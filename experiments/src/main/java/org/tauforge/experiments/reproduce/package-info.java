/** Published tables, simulated again and judged figure by figure. */
@NullMarked
package org.tauforge.experiments.reproduce;

import org.jspecify.annotations.NullMarked;
