/**
 * The trusted theories beside the core, which imports none of them. Start at {@link
 * org.wavecert.theories.Checker}.
 */
@NullMarked
package org.wavecert.theories;

import org.jspecify.annotations.NullMarked;
