/** The search over ranges of parameters. */
@NullMarked
package org.wavecert.candidates.range;

import org.jspecify.annotations.NullMarked;
