/** Thin upper and lower solutions around a front. */
@NullMarked
package org.wavecert.checks.tube;

import org.jspecify.annotations.NullMarked;
