/** Lane arithmetic, random streams and least squares, all with the same digits on every machine. */
@NullMarked
package org.tauforge.internal.numerics;

import org.jspecify.annotations.NullMarked;
