/** A command's findings, and the formats that they are written in. */
@NullMarked
package org.tauforge.io.internal.render;

import org.jspecify.annotations.NullMarked;
