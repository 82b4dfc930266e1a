/** The time-dependent equations in floating point. Nothing here is a proof. */
@NullMarked
package org.wavecert.candidates.simulation;

import org.jspecify.annotations.NullMarked;
