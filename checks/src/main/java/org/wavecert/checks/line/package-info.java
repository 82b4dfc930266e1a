/** Enclosures of functions on the whole real line, cell by cell. */
@NullMarked
package org.wavecert.checks.line;

import org.jspecify.annotations.NullMarked;
