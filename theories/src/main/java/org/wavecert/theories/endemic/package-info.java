/** Positive constant solutions. */
@NullMarked
package org.wavecert.theories.endemic;

import org.jspecify.annotations.NullMarked;
