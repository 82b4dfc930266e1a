package org.wavecert.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wavecert.certificates.Verdict;
import org.wavecert.reports.latex.LatexText;
import org.wavecert.reports.latex.Tex;

/**
 * A run of prose, mathematics and code that can be shown in HTML, on a terminal or in LaTeX. Markup
 * comes only from the program's own patterns: whatever is passed as a value stays text.
 */
public record Text(List<Span> spans) {
  public static final Text EMPTY = new Text(List.of());

  /** How a span is shown. */
  public enum Style {
    PLAIN,
    MATH,
    CODE,
    STRONG,
    /** Secondary, on a line of its own. */
    ASIDE,
    LINK,
    BADGE,
    BREAK
  }

  /** {@code detail} is a link's target, a badge's tone, or a name as it was typed. */
  public record Span(Style style, String content, String detail) {}

  /** A badge shows its tone by a symbol and a border as well as by colour. */
  public enum Tone {
    GOOD,
    BAD,
    OPEN,
    NEUTRAL
  }

  public Text {
    spans = List.copyOf(spans);
  }

  /**
   * A pattern with {@code $mathematics$} and {@code `code`}. Each {@code %s} outside them takes the
   * next value: a Text, or anything else as plain text.
   */
  public static Text of(String pattern, Object... values) {
    List<Span> spans = new ArrayList<>();
    int next = 0;
    int start = 0;
    for (int k = 0; k < pattern.length(); k++) {
      char c = pattern.charAt(k);
      if (c != '$' && c != '`' && !pattern.startsWith("%s", k)) {
        continue;
      }
      spans.add(new Span(Style.PLAIN, pattern.substring(start, k), ""));
      int end = c == '%' ? k + 1 : pattern.indexOf(c, k + 1);
      if (c == '%') {
        Object value = values[next++];
        spans.addAll((value instanceof Text text ? text : plain(value.toString())).spans());
      } else {
        spans.add(new Span(c == '$' ? Style.MATH : Style.CODE, pattern.substring(k + 1, end), ""));
      }
      start = end + 1;
      k = end;
    }
    spans.add(new Span(Style.PLAIN, pattern.substring(start), ""));
    return new Text(spans);
  }

  public static Text plain(String text) {
    return single(Style.PLAIN, text, "");
  }

  /** TeX in which any user's name has gone through {@link Tex}. */
  public static Text math(String tex) {
    return single(Style.MATH, tex, "");
  }

  /** A user's name: a symbol where there is mathematics, and on a terminal as it was typed. */
  public static Text name(String name) {
    return single(Style.MATH, Tex.name(name), name);
  }

  public static Text code(String text) {
    return single(Style.CODE, text, "");
  }

  public static Text strong(String text) {
    return single(Style.STRONG, text, "");
  }

  public static Text aside(String text) {
    return single(Style.ASIDE, text, "");
  }

  /** The target is an anchor, or a path relative to the report, and never a user's text. */
  public static Text link(String text, String target) {
    return single(Style.LINK, text, target);
  }

  public static Text badge(String text, Tone tone) {
    return single(Style.BADGE, text, tone.name().toLowerCase(Locale.ROOT));
  }

  public static Text verdict(Verdict verdict) {
    return badge(verdict.label(), tone(verdict));
  }

  public static Tone tone(Verdict verdict) {
    return switch (verdict) {
      case PROVED -> Tone.GOOD;
      case REFUTED -> Tone.BAD;
      case UNDECIDED -> Tone.OPEN;
    };
  }

  public static Text join(String separator, List<Text> parts) {
    return join(plain(separator), parts);
  }

  /** Each part on its own line. */
  public static Text lines(List<Text> parts) {
    return join(single(Style.BREAK, " ", ""), parts);
  }

  /** "a", "a and b", "a, b and c". */
  public static Text series(List<Text> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? join("", parts)
        : of("%s and %s", join(", ", parts.subList(0, last)), parts.get(last));
  }

  private static Text join(Text separator, List<Text> parts) {
    List<Span> spans = new ArrayList<>();
    for (Text part : parts) {
      if (!spans.isEmpty()) {
        spans.addAll(separator.spans());
      }
      spans.addAll(part.spans());
    }
    return new Text(spans);
  }

  private static Text single(Style style, String content, String detail) {
    return new Text(List.of(new Span(style, content, detail)));
  }

  public Text then(Text other) {
    return join("", List.of(this, other));
  }

  /** For a terminal. */
  public String plain() {
    StringBuilder out = new StringBuilder();
    spans.forEach(
        span ->
            out.append(
                span.style() != Style.MATH
                    ? span.content()
                    : span.detail().isEmpty() ? Tex.plain(span.content()) : span.detail()));
    return out.toString();
  }

  /** For a LaTeX document. */
  public String latex() {
    StringBuilder out = new StringBuilder();
    spans.forEach(
        span ->
            out.append(
                span.style() != Style.MATH
                    ? Tex.escape(span.content())
                    : span.content().isEmpty() ? "" : "$" + LatexText.math(span.content()) + "$"));
    return out.toString();
  }

  /** The label of an axis, with its unit if there is one. */
  public Text in(String unit) {
    return unit.isEmpty() ? this : of("%s (%s)", this, unit);
  }
}
