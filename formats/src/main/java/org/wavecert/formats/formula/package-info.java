/** Formulas and conditions as text. */
@NullMarked
package org.wavecert.formats.formula;

import org.jspecify.annotations.NullMarked;
