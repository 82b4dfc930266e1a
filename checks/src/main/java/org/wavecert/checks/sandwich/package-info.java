/** The hypotheses of the sandwich theorem, for upper and lower solutions that an author types. */
@NullMarked
package org.wavecert.checks.sandwich;

import org.jspecify.annotations.NullMarked;
