/**
 * From the text of a formula to its tree. This decides which equation is proved, so it is part of
 * the core.
 */
@NullMarked
package org.wavecert.formats.parser;

import org.jspecify.annotations.NullMarked;
