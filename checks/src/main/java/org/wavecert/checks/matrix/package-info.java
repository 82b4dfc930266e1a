/** Cooperative matrices in any arithmetic. */
@NullMarked
package org.wavecert.checks.matrix;

import org.jspecify.annotations.NullMarked;
