/** The search for a profile on the whole line, and for the columns of its inverse. */
@NullMarked
package org.wavecert.candidates.contraction;

import org.jspecify.annotations.NullMarked;
