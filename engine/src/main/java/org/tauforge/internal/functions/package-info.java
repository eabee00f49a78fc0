/** The functions of the test language, a file each, and the values that they take and give. */
@NullMarked
package org.tauforge.internal.functions;

import org.jspecify.annotations.NullMarked;
