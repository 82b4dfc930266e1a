/** Exact algebra on formulas. */
@NullMarked
package org.wavecert.checks.algebra;

import org.jspecify.annotations.NullMarked;
