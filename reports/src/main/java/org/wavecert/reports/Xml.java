package org.wavecert.reports;

/** Users' text inside XML. */
public final class Xml {
  private Xml() {}

  /** A character that XML cannot hold becomes U+FFFD. */
  static String legal(String text) {
    return text.replaceAll(
        "[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "\uFFFD");
  }

  /** For an element's content. */
  public static String escape(String text) {
    return legal(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
