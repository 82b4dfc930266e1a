/** The whole conclusion, from the facts of all the theories. */
@NullMarked
package org.wavecert.theories.findings;

import org.jspecify.annotations.NullMarked;
