/**
 * Turns the Markdown of docs/mathematics into numbered LaTeX. It runs during the build, and is in
 * no jar.
 */
@NullMarked
package org.wavecert.reports.typeset;

import org.jspecify.annotations.NullMarked;
