package org.wavecert.reports.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.formats.formula.Spellings;
import org.wavecert.reports.Text;
import org.wavecert.reports.Xml;

/** A label as SVG text. Of TeX it knows what labels hold: symbols, and one level of scripts. */
final class SvgText {
  private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+ ?|\\\\.|.", Pattern.DOTALL);
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("infty", "∞"),
          Map.entry("to", "→ "),
          Map.entry("gets", "← "),
          Map.entry("times", "×"),
          Map.entry("le", "≤ "),
          Map.entry("ge", "≥ "),
          Map.entry("approx", "≈ "),
          Map.entry("in", "∈ "),
          Map.entry("cdot", "· "),
          Map.entry("partial", "∂"),
          Map.entry("int", "∫"),
          Map.entry("sup", "sup "),
          Map.entry("inf", "inf "),
          Map.entry(",", "\u2009"));

  /** Characters of one style. The level is 1 in a superscript and −1 in a subscript. */
  private record Piece(String text, int level, boolean italic) {}

  private final List<Piece> pieces = new ArrayList<>();

  SvgText(Text text) {
    for (Text.Span span : text.spans()) {
      if (span.style() == Text.Style.MATH) {
        math(span.content());
      } else if (!span.content().isEmpty()) {
        pieces.add(new Piece(span.content(), 0, false));
      }
    }
  }

  private void math(String tex) {
    Deque<Integer> outer = new ArrayDeque<>();
    int level = 0;
    int next = 0;
    // A tilde becomes a combining one, which is the last of its letter.
    String marked = tex.replaceAll("\\\\tilde\\{([^}]*)}", "{$1\u0303}");
    for (Matcher tokens = TOKEN.matcher(marked); tokens.find(); ) {
      String token = tokens.group();
      switch (token) {
        case "^" -> next = 1;
        case "_" -> next = -1;
        case "{" -> {
          outer.push(level);
          level = next;
        }
        case "}" -> {
          level = outer.isEmpty() ? 0 : outer.pop();
          next = level;
        }
        default -> {
          String text =
              token.startsWith("\\") ? command(token.substring(1)) : token.replace('-', '−');
          if (!text.isEmpty()) {
            // An asterisk is raised already.
            pieces.add(
                new Piece(text, text.equals("*") ? 0 : next, Character.isLetter(text.charAt(0))));
            next = level;
          }
        }
      }
    }
  }

  private static String command(String token) {
    String name = token.strip();
    return Spellings.letter(name)
        .map(letter -> letter + token.substring(name.length()))
        .orElseGet(() -> SYMBOLS.getOrDefault(name, name.length() > 1 ? "" : token));
  }

  /** A guess in pixels, since no font is at hand to measure. */
  double width() {
    return pieces.stream().mapToDouble(p -> p.text().length() * (p.level() == 0 ? 6.8 : 5.2)).sum();
  }

  /** On a white copy of itself, so that it stays legible where it crosses a line. */
  String haloed(double x, double y, String anchor, String attributes) {
    return at(
            x, y, anchor, " fill=\"#fff\" stroke=\"#fff\" stroke-width=\"3\" aria-hidden=\"true\"")
        + at(x, y, anchor, attributes);
  }

  /** {@code attributes} are the program's own. */
  String at(double x, double y, String anchor, String attributes) {
    StringBuilder svg =
        new StringBuilder(
            "<text x=\""
                + Svg.number(x)
                + "\" y=\""
                + Svg.number(y)
                + "\" text-anchor=\""
                + anchor
                + "\""
                + attributes
                + ">");
    int level = 0;
    for (Piece piece : pieces) {
      boolean styled = piece.italic() || piece.level() != 0 || level != 0;
      if (styled) {
        svg.append("<tspan")
            .append(piece.level() == level ? "" : " dy=\"" + 4 * (level - piece.level()) + "\"")
            .append(piece.level() == 0 ? "" : " font-size=\"9.5\"")
            .append(piece.italic() ? " font-style=\"italic\">" : ">");
      }
      svg.append(Xml.escape(piece.text())).append(styled ? "</tspan>" : "");
      level = piece.level();
    }
    return svg.append("</text>\n").toString();
  }
}
