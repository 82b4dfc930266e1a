/** The hypotheses on an incidence. */
@NullMarked
package org.wavecert.theories.incidence;

import org.jspecify.annotations.NullMarked;
