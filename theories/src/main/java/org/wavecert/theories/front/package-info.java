/** Other problems for the contraction: steep fronts, several invaders, and conserved totals. */
@NullMarked
package org.wavecert.theories.front;

import org.jspecify.annotations.NullMarked;
