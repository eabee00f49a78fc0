/** The tests by name. */
@NullMarked
package org.tauforge.internal.statistic.catalogue;

import org.jspecify.annotations.NullMarked;
