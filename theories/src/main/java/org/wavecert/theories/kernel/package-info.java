/** Kernels that are spread in space or in time, as sums of standard variables. */
@NullMarked
package org.wavecert.theories.kernel;

import org.jspecify.annotations.NullMarked;
