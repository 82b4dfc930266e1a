/** Tables as programs save them. */
@NullMarked
package org.wavecert.formats.table;

import org.jspecify.annotations.NullMarked;
