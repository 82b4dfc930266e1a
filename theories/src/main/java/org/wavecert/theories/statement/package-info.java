/** What the theories' certificates hold: claims, and witnesses. */
@NullMarked
package org.wavecert.theories.statement;

import org.jspecify.annotations.NullMarked;
