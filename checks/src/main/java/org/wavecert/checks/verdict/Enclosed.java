package org.wavecert.checks.verdict;

import java.util.Optional;
import org.wavecert.certificates.Certificate;

/** A tube in which a wave is proved to lie. */
public interface Enclosed {
  /** Its window, with a bound on its relative width. */
  Optional<Certificate.Front> front();
}
