/** Splines on a uniform mesh, and their convolutions. */
@NullMarked
package org.wavecert.checks.spline;

import org.jspecify.annotations.NullMarked;
