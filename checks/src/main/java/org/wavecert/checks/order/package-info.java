/** Systems that keep order between the two states of a front. */
@NullMarked
package org.wavecert.checks.order;

import org.jspecify.annotations.NullMarked;
