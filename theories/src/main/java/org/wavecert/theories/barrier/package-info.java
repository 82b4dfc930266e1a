/** The papers' upper and lower solutions. */
@NullMarked
package org.wavecert.theories.barrier;

import org.jspecify.annotations.NullMarked;
