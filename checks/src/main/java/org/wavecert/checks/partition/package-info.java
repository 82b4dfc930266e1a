/** Quantities and claims on cells that cover a model's ranges. */
@NullMarked
package org.wavecert.checks.partition;

import org.jspecify.annotations.NullMarked;
