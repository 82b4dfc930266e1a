/** Writing files without losing a user's own. */
@NullMarked
package org.wavecert.formats.output;

import org.jspecify.annotations.NullMarked;
