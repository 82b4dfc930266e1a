/**
 * Model and witnesses in, verdicts out. Trusted: no search, no input or output. Start at {@link
 * org.wavecert.checks.Checker}. Each package uses only those before it in docs/development.md, and
 * each class that decides something names its lemma.
 */
@NullMarked
package org.wavecert.checks;

import org.jspecify.annotations.NullMarked;
