/** Response surfaces as users meet them: the report of a fit, the saved file, and look-ups in it. */
@NullMarked
package org.tauforge.io.internal.jobs.surface;

import org.jspecify.annotations.NullMarked;
