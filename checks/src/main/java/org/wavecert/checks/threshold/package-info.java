/** R0, c* and the roots. */
@NullMarked
package org.wavecert.checks.threshold;

import org.jspecify.annotations.NullMarked;
