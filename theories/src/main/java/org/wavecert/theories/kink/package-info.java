/** min, max, abs, tanh and powers of a density: on the line, and in exact algebra. */
@NullMarked
package org.wavecert.theories.kink;

import org.jspecify.annotations.NullMarked;
