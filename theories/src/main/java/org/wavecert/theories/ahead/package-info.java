/** A state ahead that has to be solved for, and the hypotheses on Θ in each form of a model. */
@NullMarked
package org.wavecert.theories.ahead;

import org.jspecify.annotations.NullMarked;
