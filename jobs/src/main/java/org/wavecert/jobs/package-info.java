/** The jobs behind the commands and the Java interface. Not for other programs: it may change. */
@NullMarked
package org.wavecert.jobs;

import org.jspecify.annotations.NullMarked;
