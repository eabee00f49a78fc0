/** What every test is made of: lazily computed lane signals, detrending, regression, lag choice and options. */
@NullMarked
package org.tauforge.internal.statistic;

import org.jspecify.annotations.NullMarked;
