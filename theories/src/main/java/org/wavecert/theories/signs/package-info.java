/** Waves at every speed, no wave without growth, and outbreaks, from the signs in the equations. */
@NullMarked
package org.wavecert.theories.signs;

import org.jspecify.annotations.NullMarked;
