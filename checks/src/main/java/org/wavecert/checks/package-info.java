/** Model and witnesses in, verdicts out. Trusted: no search, no input or output. */
@NullMarked
package org.wavecert.checks;

import org.jspecify.annotations.NullMarked;
