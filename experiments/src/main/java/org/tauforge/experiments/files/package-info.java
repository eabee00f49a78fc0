/** Reading and writing users' files safely. */
@NullMarked
package org.tauforge.experiments.files;

import org.jspecify.annotations.NullMarked;
