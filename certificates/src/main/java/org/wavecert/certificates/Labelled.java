package org.wavecert.certificates;

import java.util.Locale;

/** A constant that files spell in lower case, with hyphens. */
public interface Labelled {
  String name();

  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
