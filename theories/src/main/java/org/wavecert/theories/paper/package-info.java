/** The five papers' theorems and their hypotheses. */
@NullMarked
package org.wavecert.theories.paper;

import org.jspecify.annotations.NullMarked;
