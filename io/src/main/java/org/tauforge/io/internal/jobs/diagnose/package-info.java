/** A diagnosis in words and tables. */
@NullMarked
package org.tauforge.io.internal.jobs.diagnose;

import org.jspecify.annotations.NullMarked;
