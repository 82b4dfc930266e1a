package org.wavecert.formats.certificate;

import org.wavecert.formats.InputException;

/** A JSON document that is no well-formed certificate: a reason to reject it. */
public final class InvalidCertificate extends InputException {
  private static final long serialVersionUID = 1L;

  InvalidCertificate(String message) {
    super(message);
  }
}
