/** The hypotheses of the sandwich theorem, for upper and lower solutions that an author types. */
@NullMarked
package org.wavecert.theories.own;

import org.jspecify.annotations.NullMarked;
