/** TOML, JSON and CSV to records and back, with the limits and the error messages. Not trusted. */
@NullMarked
package org.wavecert.formats;

import org.jspecify.annotations.NullMarked;
