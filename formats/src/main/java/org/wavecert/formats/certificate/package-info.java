/** Certificates as JSON, in every format, and their statements in words. */
@NullMarked
package org.wavecert.formats.certificate;

import org.jspecify.annotations.NullMarked;
