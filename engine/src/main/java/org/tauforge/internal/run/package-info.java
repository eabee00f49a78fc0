/** The fork/join runner. It knows processes, statistics and aggregators, and no test by name. */
@NullMarked
package org.tauforge.internal.run;

import org.jspecify.annotations.NullMarked;
