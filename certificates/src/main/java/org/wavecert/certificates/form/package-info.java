/** The general form, the papers' models in it, and its recognition in typed equations. */
@NullMarked
package org.wavecert.certificates.form;

import org.jspecify.annotations.NullMarked;
