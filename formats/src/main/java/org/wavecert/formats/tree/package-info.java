/** TOML and JSON as trees that know their places. */
@NullMarked
package org.wavecert.formats.tree;

import org.jspecify.annotations.NullMarked;
