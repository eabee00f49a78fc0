/** From a study as the user states it, through its grid of cells, to a plan of blocks. */
@NullMarked
package org.tauforge.internal.study;

import org.jspecify.annotations.NullMarked;
