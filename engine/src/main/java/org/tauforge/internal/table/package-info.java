/** Figures laid out as a journal would print them. */
@NullMarked
package org.tauforge.internal.table;

import org.jspecify.annotations.NullMarked;
