/** Checks a certificate again, with no search and no reports. */
@NullMarked
package org.wavecert.checker;

import org.jspecify.annotations.NullMarked;
