package org.wavecert.certificates;

/** What is proved to become of an outbreak. */
public enum Fate implements Labelled {
  SPREADS,
  DIES_OUT,
  NOT_CLAIMED
}
