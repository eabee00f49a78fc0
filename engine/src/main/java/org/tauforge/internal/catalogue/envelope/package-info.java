/** The most power that any test could have. */
@NullMarked
package org.tauforge.internal.catalogue.envelope;

import org.jspecify.annotations.NullMarked;
