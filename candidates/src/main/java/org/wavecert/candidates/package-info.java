/** The search for witnesses. Nothing here is trusted: what it finds, the checks decide. */
@NullMarked
package org.wavecert.candidates;

import org.jspecify.annotations.NullMarked;
