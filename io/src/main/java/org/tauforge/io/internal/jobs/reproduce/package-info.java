/** Published tables, simulated again and judged figure by figure. */
@NullMarked
package org.tauforge.io.internal.jobs.reproduce;

import org.jspecify.annotations.NullMarked;
