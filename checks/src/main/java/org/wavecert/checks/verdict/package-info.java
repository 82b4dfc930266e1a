/** What a check is, and what only the checker may make. */
@NullMarked
package org.wavecert.checks.verdict;

import org.jspecify.annotations.NullMarked;
