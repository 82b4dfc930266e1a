/** Bounds and monotonicity over ranges of parameters. */
@NullMarked
package org.wavecert.checks.range;

import org.jspecify.annotations.NullMarked;
