package org.wavecert.reports;

/** Users' text inside XML. */
final class Xml {
  private Xml() {}

  /** For an attribute or an element. A character that XML cannot hold becomes U+FFFD. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"'\n\r\t".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
              } else {
                boolean legal =
                    c >= ' ' && (c < 0xD800 || c > 0xDFFF) && c != 0xFFFE && c != 0xFFFF;
                out.appendCodePoint(legal ? c : 0xFFFD);
              }
            });
    return out.toString();
  }
}
