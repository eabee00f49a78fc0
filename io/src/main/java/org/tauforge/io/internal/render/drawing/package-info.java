/** Draws plots as SVG and PNG, with no screen. */
@NullMarked
package org.tauforge.io.internal.render.drawing;

import org.jspecify.annotations.NullMarked;
