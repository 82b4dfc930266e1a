/** Deciding claims files. */
@NullMarked
package org.wavecert.jobs.claims;

import org.jspecify.annotations.NullMarked;
