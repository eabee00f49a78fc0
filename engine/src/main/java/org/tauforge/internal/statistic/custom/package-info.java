/** Users' own tests: regressions written in the process language, and functions written in Java. */
@NullMarked
package org.tauforge.internal.statistic.custom;

import org.jspecify.annotations.NullMarked;
