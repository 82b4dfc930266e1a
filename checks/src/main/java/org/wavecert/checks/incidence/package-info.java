/** The hypotheses on an incidence. */
@NullMarked
package org.wavecert.checks.incidence;

import org.jspecify.annotations.NullMarked;
