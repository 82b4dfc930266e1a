/** Model files. */
@NullMarked
package org.wavecert.formats.model;

import org.jspecify.annotations.NullMarked;
