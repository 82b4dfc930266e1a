/** Solves for the columns of an approximate inverse, which are too many to store. Not trusted. */
@NullMarked
package org.wavecert.columns;

import org.jspecify.annotations.NullMarked;
