/** Systems that keep order between the two states of a front. */
@NullMarked
package org.wavecert.theories.order;

import org.jspecify.annotations.NullMarked;
