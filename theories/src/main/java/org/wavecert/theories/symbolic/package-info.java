/**
 * Formulas in ξ and in exact constants. What vanishes by an identity is cancelled, and the rest is
 * enclosed on a span of the line, which may be infinite.
 */
@NullMarked
package org.wavecert.theories.symbolic;

import org.jspecify.annotations.NullMarked;
