/** Study files and flags, read into one tree of settings and from there into a study. */
@NullMarked
package org.tauforge.io.internal.settings;

import org.jspecify.annotations.NullMarked;
