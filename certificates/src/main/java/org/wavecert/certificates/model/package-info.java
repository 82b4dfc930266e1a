/** A model, and how its equations are lowered to the system that is proved. */
@NullMarked
package org.wavecert.certificates.model;

import org.jspecify.annotations.NullMarked;
