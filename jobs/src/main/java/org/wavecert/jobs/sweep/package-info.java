/** Sweeps, and the gate on a table. */
@NullMarked
package org.wavecert.jobs.sweep;

import org.jspecify.annotations.NullMarked;
