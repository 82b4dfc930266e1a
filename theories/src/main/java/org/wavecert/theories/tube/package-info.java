/** Thin upper and lower solutions around a front. */
@NullMarked
package org.wavecert.theories.tube;

import org.jspecify.annotations.NullMarked;
