package org.wavecert.reports.latex;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wavecert.formats.parser.GreekNames;

/** Any text in ASCII that pdflatex prints, with no package but amssymb and no font but its own. */
public final class LatexText {
  /** Past these a formula would exhaust TeX's levels of grouping, or its largest dimension. */
  private static final int LONGEST = 3000;

  private static final int DEEPEST = 40;

  private static final Map<Integer, String> SYMBOLS =
      table(
          """
      # \\# $ \\$ % \\% & \\& _ \\_ { \\{ } \\} \\ \\textbackslash{} ^ \\textasciicircum{}
      ~ \\textasciitilde{} | \\textbar{} " '' < $<$ > $>$ ≤ $\\le$ ≥ $\\ge$ ≠ $\\ne$ ≈ $\\approx$
      ∈ $\\in$ ∞ $\\infty$ ± $\\pm$ × $\\times$ · $\\cdot$ ⋅ $\\cdot$ − $-$ → $\\to$ ← $\\gets$
      ∂ $\\partial$ ∫ $\\int$ √ $\\surd$ ∗ $*$ ′ $'$ ″ $''$ ‖ $\\|$ ° $^\\circ$ – -- — --- ‘ ` ’ ' “ `` ” ''
      ⁄ / ß \\ss{} æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{} Ø \\O{} ł \\l{} Ł \\L{} ı \\i{} ς $\\varsigma$
      """);

  /** By the combining character. */
  private static final Map<Integer, String> ACCENTS =
      table(
          "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030A r \u030B H \u030C v \u0323 d \u0327 c \u0332 b");

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋";
  private static final String LEVEL = "0123456789+-";

  private LatexText() {}

  private static Map<Integer, String> table(String pairs) {
    String[] words = pairs.strip().split("\\s+", -1);
    Map<Integer, String> table = new HashMap<>();
    for (int k = 0; k < words.length; k += 2) {
      table.put(words[k].codePointAt(0), words[k + 1]);
    }
    return Map.copyOf(table);
  }

  /** A character that those fonts lack is shown by its number, as [U+4E2D]. */
  static String of(String text) {
    StringBuilder out = new StringBuilder();
    int last = 0;
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      // TeX would join these into a dash or an inverted mark.
      if ((c == '-' && last == '-') || (c == '`' && (last == '!' || last == '?'))) {
        out.append("{}");
      }
      if (ACCENTS.containsKey(c) && last < 0x80 && Character.isLetter(last)) {
        out.setLength(out.length() - 1);
        out.append('\\').append(ACCENTS.get(c)).append('{').appendCodePoint(last).append('}');
      } else {
        out.append(character(c));
      }
      last = c;
    }
    return out.toString();
  }

  private static String character(int c) {
    String symbol = SYMBOLS.get(c);
    if (symbol != null) {
      return symbol;
    } else if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
      return c == '\u00A0' ? "~" : " ";
    } else if (c < 0x80) {
      return Character.toString(c);
    } else if (RAISED.indexOf(c) >= 0) {
      return "$^" + LEVEL.charAt(RAISED.indexOf(c)) + "$";
    } else if (LOWERED.indexOf(c) >= 0) {
      return "$_" + LEVEL.charAt(LOWERED.indexOf(c)) + "$";
    }
    Optional<String> greek =
        Character.isBmpCodePoint(c) ? GreekNames.name((char) c) : Optional.empty();
    return greek.map(name -> "$\\" + name + "$").orElseGet(() -> decomposed(c));
  }

  private static String decomposed(int c) {
    int[] parts =
        Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD).codePoints().toArray();
    if (parts[0] == c) {
      return String.format(Locale.ROOT, "{[U+%04X]}", c);
    }
    String text = "";
    for (int part : parts) {
      String accent = ACCENTS.get(part);
      text =
          accent == null
              ? text + character(part)
              : "\\" + accent + "{" + (text.equals("i") ? "\\i" : text) + "}";
    }
    return text;
  }

  /** The same for what is already TeX for mathematics mode. */
  public static String math(String tex) {
    int depth = 0;
    int deepest = 0;
    StringBuilder out = new StringBuilder();
    for (int c : tex.codePoints().toArray()) {
      depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
      out.append(c < 0x80 ? Character.toString(c) : "\\mbox{" + character(c) + "}");
    }
    return tex.length() > LONGEST || deepest > DEEPEST
        ? "\\mbox{[too long to typeset; see the certificate]}"
        : out.toString();
  }
}
