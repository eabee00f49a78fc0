/** Text to a tree: the parsers of processes, tests and calls, and the places and names that refusals quote. */
@NullMarked
package org.tauforge.internal.syntax;

import org.jspecify.annotations.NullMarked;
