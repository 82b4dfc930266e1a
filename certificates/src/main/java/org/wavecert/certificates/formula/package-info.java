/** Formulas, and the rewriting of them. */
@NullMarked
package org.wavecert.certificates.formula;

import org.jspecify.annotations.NullMarked;
