package org.wavecert.reports.typeset;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.formats.parser.GreekNames;
import org.wavecert.reports.latex.Tex;

/**
 * A formula as the manual writes it, such as ∫₀ᵗ e^{−κs} Ū_k(s) ds, as TeX for mathematics mode.
 */
final class UnicodeMath {
  /** Signs between two terms, around which TeX makes its own space. */
  static final String OPERATORS = "=<>+−±∓×·∗∘≤≥≠≈≡~∼≪≫≺≻→←↦↓↑⇒⇔∈∉⊂⊆⊃∪∩∖∧∨";

  private static final String STROKE = "\u0338";

  private static final Map<String, String> SYMBOLS =
      table(
          """
          − - ± \\pm ∓ \\mp × \\times · \\cdot ∗ \\ast ∘ \\circ ≤ \\le ≥ \\ge ≠ \\ne ≈ \\approx ≡ \\equiv
          ~ \\sim ∼ \\sim ≪ \\ll ≫ \\gg ≺ \\prec ≻ \\succ → \\to ← \\gets ↦ \\mapsto ↓ \\downarrow
          ↑ \\uparrow ⇒ \\Rightarrow ⇔ \\Leftrightarrow ∈ \\in ∉ \\notin ⊂ \\subset ⊆ \\subseteq
          ⊃ \\supset ∪ \\cup ∩ \\cap ∖ \\setminus ∧ \\wedge ∨ \\vee ∅ \\emptyset ∀ \\forall ∃ \\exists
          ∞ \\infty ∂ \\partial ∇ \\nabla ∫ \\int ∬ \\iint Σ \\sum ∑ \\sum ∏ \\prod √ \\surd ‖ \\|
          ⟨ \\langle ⟩ \\rangle ⌊ \\lfloor ⌋ \\rfloor ⌈ \\lceil ⌉ \\rceil … \\ldots ⋯ \\cdots ℓ \\ell
          ½ \\tfrac12 ¼ \\tfrac14 ¾ \\tfrac34 ε \\varepsilon φ \\varphi ϑ \\vartheta
          { \\{ } \\} % \\% # \\# & \\& $ \\$ _ \\_ \\ \\backslash ^ \\wedge
          """);

  private static final Map<String, String> RAISED =
      table("* * ′ \\prime ' \\prime ″ \\prime\\prime ‴ \\prime\\prime\\prime ° \\circ");

  private static final Map<String, String> ACCENTS =
      table(
          "\u0302 \\hat \u0303 \\tilde \u0304 \\bar \u0305 \\bar \u0307 \\dot \u0332 \\underline \u030C \\check");

  /** Other letters side by side are a product. */
  private static final Pattern WORD =
      Pattern.compile(
          "[A-Z]?[a-z]{4,}|(max|min|sup|inf|lim|log|exp|det|sin|cos|ess|cap|Re|Im)(?![a-z])");

  private static final Pattern SCRIPT = Pattern.compile("[a-z]+|[A-Z]+|[0-9]+|.");

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder below = new StringBuilder();
  private final StringBuilder above = new StringBuilder();
  private int at;

  private UnicodeMath(String source) {
    this.source = source;
  }

  static String of(String formula) {
    UnicodeMath math =
        new UnicodeMath(Normalizer.normalize(formula.replace("R0", "R₀"), Normalizer.Form.NFD));
    while (math.at < math.source.length()) {
      math.step();
    }
    math.put("");
    return math.out.toString();
  }

  private static Map<String, String> table(String pairs) {
    String[] words = Normalizer.normalize(pairs, Normalizer.Form.NFD).strip().split("\\s+", -1);
    Map<String, String> table = new HashMap<>();
    for (int k = 0; k < words.length; k += 2) {
      table.put(words[k], words[k + 1]);
    }
    return Map.copyOf(table);
  }

  private void step() {
    Matcher word = WORD.matcher(source).region(at, source.length());
    if (word.lookingAt()) {
      at = word.end();
      put("\\operatorname{" + word.group() + "}");
      return;
    }
    String c = next();
    String name = Objects.requireNonNullElse(Character.getName(c.codePointAt(0)), "");
    if (c.equals(" ")) {
      space();
    } else if ((c.equals("^") || c.equals("_")) && at < source.length()) {
      append(c.equals("^") ? above : below, of(script()));
    } else if (RAISED.containsKey(c)) {
      append(above, RAISED.get(c));
    } else if (name.contains("SUBSCRIPT")) {
      append(below, of(plain(c)));
    } else if (name.matches("SUPERSCRIPT.*|MODIFIER LETTER (SMALL|CAPITAL).*")) {
      append(above, of(plain(c)));
    } else {
      String symbol = symbol(c, name);
      while (at < source.length() && ACCENTS.containsKey(source.substring(at, at + 1))) {
        symbol = ACCENTS.get(next()) + "{" + symbol + "}";
      }
      put(symbol);
    }
  }

  /** One character. A stroke through it is a part of it, as in ≠. */
  private String next() {
    int start = at;
    at = source.offsetByCodePoints(at, 1);
    at += source.startsWith(STROKE, at) ? 1 : 0;
    return source.substring(start, at);
  }

  private static String plain(String c) {
    return Normalizer.normalize(c, Normalizer.Form.NFKC);
  }

  private static String symbol(String c, String name) {
    if (SYMBOLS.containsKey(c)) {
      return SYMBOLS.get(c);
    } else if (c.matches("[!-~]")) {
      return c;
    } else if (name.contains("SCRIPT CAPITAL")) {
      return "\\mathcal{" + plain(c) + "}";
    } else if (name.contains("DOUBLE-STRUCK CAPITAL")) {
      return "\\mathbb{" + plain(c) + "}";
    }
    return GreekNames.name(c.charAt(0))
        .map(letter -> "\\" + letter)
        .orElseGet(() -> "\\text{" + Tex.escape(c) + "}");
  }

  /** After ^ or _: a group in brackets, a run of one kind of letter, or one character. */
  private String script() {
    int kind = "{(".indexOf(source.charAt(at));
    int depth = 0;
    for (int end = at; kind >= 0 && end < source.length(); end++) {
      char c = source.charAt(end);
      depth += c == "{(".charAt(kind) ? 1 : c == "})".charAt(kind) ? -1 : 0;
      if (depth == 0) {
        String group = source.substring(at + 1, end);
        at = end + 1;
        return group;
      }
    }
    Matcher run = SCRIPT.matcher(source).region(at, source.length());
    String script = run.lookingAt() ? run.group() : "";
    at += script.length();
    return script;
  }

  private void space() {
    boolean spaced =
        at < 2
            || at == source.length()
            || (OPERATORS + STROKE).indexOf(source.charAt(at - 2)) >= 0
            || OPERATORS.indexOf(source.charAt(at)) >= 0;
    put(spaced || source.charAt(at - 2) == ',' ? " " : "\\,");
  }

  /** A symbol's scripts are gathered, since TeX takes only one of each kind. */
  private void put(String symbol) {
    out.append(below.isEmpty() ? "" : "_{" + below + "}");
    out.append(above.isEmpty() ? "" : "^{" + above + "}");
    below.setLength(0);
    above.setLength(0);
    append(out, symbol);
  }

  /** A letter must not lengthen the name of a command. */
  private static void append(StringBuilder tex, String more) {
    boolean joins = more.matches("[A-Za-z].*") && tex.toString().matches("(?s).*\\\\[A-Za-z]+");
    tex.append(joins ? " " : "").append(more);
  }
}
