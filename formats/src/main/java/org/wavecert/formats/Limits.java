package org.wavecert.formats;

/** How large an input may be. None of these may shrink in a later release. */
public final class Limits {
  public static final int TOML_BYTES = 1 << 20;
  public static final int CERTIFICATE_BYTES = 64 << 20;
  public static final int FORMULA_NODES = 2_000;
  public static final int FORMULA_DEPTH = 200;
  public static final int NUMBER_LENGTH = 4_100;
  public static final int EXPONENT = 10_000;
  public static final int DIGITS = 2_000;

  private Limits() {}
}
