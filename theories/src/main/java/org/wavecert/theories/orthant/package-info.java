/** The sizes and the slopes of formulas on the orthant, which several theories ask for. */
@NullMarked
package org.wavecert.theories.orthant;

import org.jspecify.annotations.NullMarked;
