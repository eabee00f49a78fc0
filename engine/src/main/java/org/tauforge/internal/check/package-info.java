/** The checker, and the typed tree that it makes of a process or a test. */
@NullMarked
package org.tauforge.internal.check;

import org.jspecify.annotations.NullMarked;
