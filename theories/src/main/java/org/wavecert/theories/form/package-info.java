/** The papers' models and the general form: their signs, and their translation into equations. */
@NullMarked
package org.wavecert.theories.form;

import org.jspecify.annotations.NullMarked;
