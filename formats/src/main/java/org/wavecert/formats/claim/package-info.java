/** Claims files and baselines. */
@NullMarked
package org.wavecert.formats.claim;

import org.jspecify.annotations.NullMarked;
