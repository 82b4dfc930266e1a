/** The shape of the equations, as the theorems that rule out waves need it. */
@NullMarked
package org.wavecert.checks.structure;

import org.jspecify.annotations.NullMarked;
