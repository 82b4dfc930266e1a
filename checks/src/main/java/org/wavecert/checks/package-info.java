/**
 * The core of the checker: a front on the whole line, and no slower wave. Trusted: no search, no
 * input or output. Start at {@link org.wavecert.checks.ContractionTheory}. Each class that decides
 * something names its lemma.
 */
@NullMarked
package org.wavecert.checks;

import org.jspecify.annotations.NullMarked;
