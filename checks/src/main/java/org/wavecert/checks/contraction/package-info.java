/** A wave near a computed profile, by a contraction in a weighted norm. */
@NullMarked
package org.wavecert.checks.contraction;

import org.jspecify.annotations.NullMarked;
