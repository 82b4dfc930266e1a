/** Fronts, and the gate on a user's profile. */
@NullMarked
package org.wavecert.jobs.front;

import org.jspecify.annotations.NullMarked;
