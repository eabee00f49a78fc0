/** A command's findings, and the formats that they are written in. */
@NullMarked
package org.tauforge.experiments.report;

import org.jspecify.annotations.NullMarked;
