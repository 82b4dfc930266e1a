/** Cuts a model's ranges into cells, and looks for points in them. */
@NullMarked
package org.wavecert.candidates.partition;

import org.jspecify.annotations.NullMarked;
