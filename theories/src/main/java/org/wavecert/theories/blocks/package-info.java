/** The speeds of a reducible linearisation. */
@NullMarked
package org.wavecert.theories.blocks;

import org.jspecify.annotations.NullMarked;
