/** A model in one arithmetic: its linearisation and its constant states. */
@NullMarked
package org.wavecert.checks.system;

import org.jspecify.annotations.NullMarked;
