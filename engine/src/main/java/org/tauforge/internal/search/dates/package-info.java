/** Searches over break dates. */
@NullMarked
package org.tauforge.internal.search.dates;

import org.jspecify.annotations.NullMarked;
