/** The papers' upper and lower solutions. */
@NullMarked
package org.wavecert.checks.barrier;

import org.jspecify.annotations.NullMarked;
