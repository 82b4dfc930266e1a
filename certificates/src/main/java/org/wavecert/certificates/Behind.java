package org.wavecert.certificates;

/** The state that a theorem claims behind the front. */
public enum Behind implements Labelled {
  ENDEMIC,
  EXTINCT,
  NOT_CLAIMED
}
