/** The search for barriers, and for points that refute a hypothesis. */
@NullMarked
package org.wavecert.candidates.barrier;

import org.jspecify.annotations.NullMarked;
