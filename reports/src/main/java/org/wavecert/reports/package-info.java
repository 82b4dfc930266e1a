/** Verdicts and plain data in; HTML and terminal text out. Not trusted. */
@NullMarked
package org.wavecert.reports;

import org.jspecify.annotations.NullMarked;
