/** The Spark back end: the same commands and the same blocks, handed to executors. */
@NullMarked
package org.tauforge.cluster;

import org.jspecify.annotations.NullMarked;
