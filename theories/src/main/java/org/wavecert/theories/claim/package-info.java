/** Somebody's claims and samples, held against what is proved. */
@NullMarked
package org.wavecert.theories.claim;

import org.jspecify.annotations.NullMarked;
