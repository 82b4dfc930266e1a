/** The search for a tube around a front. Nothing here is trusted. */
@NullMarked
package org.wavecert.candidates.tube;

import org.jspecify.annotations.NullMarked;
