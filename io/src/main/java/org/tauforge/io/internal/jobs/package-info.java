/** What each command does: what it simulates, and the document that it makes of the figures. */
@NullMarked
package org.tauforge.io.internal.jobs;

import org.jspecify.annotations.NullMarked;
