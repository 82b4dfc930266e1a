/** Quantities and claims on cells that cover a model's ranges. */
@NullMarked
package org.wavecert.theories.partition;

import org.jspecify.annotations.NullMarked;
