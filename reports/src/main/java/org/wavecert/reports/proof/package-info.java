/** What a proof says, in words. */
@NullMarked
package org.wavecert.reports.proof;

import org.jspecify.annotations.NullMarked;
