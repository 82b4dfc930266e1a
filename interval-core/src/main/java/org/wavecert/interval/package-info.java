/**
 * Arithmetic whose results enclose the exact ones.
 *
 * <p>An argument that leaves a function's domain is never clipped and never throws: the result is
 * an undefined value, which every later operation keeps and of which no sign test holds.
 */
@NullMarked
package org.wavecert.interval;

import org.jspecify.annotations.NullMarked;
