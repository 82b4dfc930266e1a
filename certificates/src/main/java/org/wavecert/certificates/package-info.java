/** What a model and a certificate are. Trusted; no input or output. */
@NullMarked
package org.wavecert.certificates;

import org.jspecify.annotations.NullMarked;
