/** Plots as SVG, PNG and pgfplots. */
@NullMarked
package org.wavecert.reports.drawing;

import org.jspecify.annotations.NullMarked;
