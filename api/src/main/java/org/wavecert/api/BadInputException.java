package org.wavecert.api;

/** Input that cannot be used. The message names the place, the cause and the likely fix. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadInputException(String message) {
    super(message);
  }
}
