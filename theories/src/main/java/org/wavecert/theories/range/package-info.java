/** Bounds and monotonicity over ranges of parameters. */
@NullMarked
package org.wavecert.theories.range;

import org.jspecify.annotations.NullMarked;
