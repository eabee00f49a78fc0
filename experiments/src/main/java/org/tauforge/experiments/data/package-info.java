/** Reads time series from files as people save them. {@link org.tauforge.experiments.data.DataFile} is the way in. */
@NullMarked
package org.tauforge.experiments.data;

import org.jspecify.annotations.NullMarked;
