/** The whole Monte Carlo study of one test: the study that {@code evaluate} writes, and its first page. */
@NullMarked
package org.tauforge.io.internal.jobs.evaluation;

import org.jspecify.annotations.NullMarked;
