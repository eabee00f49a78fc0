/** Processes: what fills a batch of replications from random streams, and the compiler from equations to lanes. */
@NullMarked
package org.tauforge.internal.process;

import org.jspecify.annotations.NullMarked;
