/** The theorems on the general form. */
@NullMarked
package org.wavecert.theories.general;

import org.jspecify.annotations.NullMarked;
