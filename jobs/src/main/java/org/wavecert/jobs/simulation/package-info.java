/** Simulations. */
@NullMarked
package org.wavecert.jobs.simulation;

import org.jspecify.annotations.NullMarked;
