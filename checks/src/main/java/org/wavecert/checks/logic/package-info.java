/** Theorems as rules over checked facts, and what follows from them. */
@NullMarked
package org.wavecert.checks.logic;

import org.jspecify.annotations.NullMarked;
