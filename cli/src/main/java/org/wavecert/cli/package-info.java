/** Arguments and exit codes. */
@NullMarked
package org.wavecert.cli;

import org.jspecify.annotations.NullMarked;
