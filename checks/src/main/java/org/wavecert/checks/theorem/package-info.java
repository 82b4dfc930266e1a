/** The theorems, their obligations, and the methods that meet those. */
@NullMarked
package org.wavecert.checks.theorem;

import org.jspecify.annotations.NullMarked;
