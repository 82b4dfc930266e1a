/** Mutation testing of the trusted code, with all mutants in one warm JVM. */
@NullMarked
package org.wavecert.mutation;

import org.jspecify.annotations.NullMarked;
