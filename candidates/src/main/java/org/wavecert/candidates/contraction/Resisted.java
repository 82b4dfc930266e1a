package org.wavecert.candidates.contraction;

/** Ends a search. The message says what stopped it and what to try, as the end of a sentence. */
final class Resisted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Resisted(String why) {
    super(why);
  }
}
