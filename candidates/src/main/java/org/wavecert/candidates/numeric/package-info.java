/** Floating-point tools of the search. */
@NullMarked
package org.wavecert.candidates.numeric;

import org.jspecify.annotations.NullMarked;
