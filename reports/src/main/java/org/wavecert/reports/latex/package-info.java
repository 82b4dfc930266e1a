/** Formulas and text in TeX. */
@NullMarked
package org.wavecert.reports.latex;

import org.jspecify.annotations.NullMarked;
