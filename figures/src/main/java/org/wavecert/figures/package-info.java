/** The plots of a proof or a simulation. They only illustrate. */
@NullMarked
package org.wavecert.figures;

import org.jspecify.annotations.NullMarked;
