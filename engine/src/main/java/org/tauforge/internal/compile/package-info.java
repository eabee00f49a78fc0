/** Wires a test's typed tree to the lazy graph of signals and regressions that built-in tests use. */
@NullMarked
package org.tauforge.internal.compile;

import org.jspecify.annotations.NullMarked;
