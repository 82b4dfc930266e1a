/** Kernels: their transforms, and their laws in pieces. */
@NullMarked
package org.wavecert.checks.kernel;

import org.jspecify.annotations.NullMarked;
