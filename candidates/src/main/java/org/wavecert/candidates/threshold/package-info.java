/** The search for R0, c*, the roots and the endemic state. */
@NullMarked
package org.wavecert.candidates.threshold;

import org.jspecify.annotations.NullMarked;
