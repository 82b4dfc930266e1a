package org.wavecert.reports.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.wavecert.reports.latex.Tex;

/** A part in LaTeX, with the commands that preamble.tex defines. Its numbers are written out. */
record PartWriter(Outline outline, String page) {
  String blocks(List<Node> blocks) {
    return blocks.stream().map(this::block).collect(Collectors.joining());
  }

  private static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  private String block(Node node) {
    if (node instanceof Heading heading) {
      return "\\proofs%ssection{%s}{%s}\n\n"
          .formatted(
              "sub".repeat(Math.min(2, heading.getLevel() - 1)),
              outline.number(heading).orElse(""),
              inline(heading));
    } else if (node instanceof Paragraph) {
      // In short lines, for an author who copies them.
      return inline(node).replaceAll("\\G(.{80}\\S*+) +", "$1\n") + "\n\n";
    } else if (node instanceof FencedCodeBlock code) {
      return display(code.getLiteral(), !code.getInfo().isEmpty());
    } else if (node instanceof IndentedCodeBlock code) {
      return display(code.getLiteral(), false);
    } else if (node instanceof HtmlBlock html) {
      return Prose.of(html.getLiteral().replace('\n', ' ')) + "\n\n";
    } else if (node instanceof OrderedList list) {
      Integer first = list.getMarkerStartNumber();
      return "\\begin{enumerate}"
          + (first == null || first == 1
              ? ""
              : "\\addtocounter{\\csname @enumctr\\endcsname}{" + (first - 1) + "}")
          + "\n"
          + blocks(children(node))
          + "\\end{enumerate}\n\n";
    } else if (node instanceof BulletList) {
      return "\\begin{itemize}\n" + blocks(children(node)) + "\\end{itemize}\n\n";
    } else if (node instanceof ListItem) {
      return "\\item{}" + blocks(children(node));
    } else if (node instanceof BlockQuote) {
      return "\\begin{quote}\n" + blocks(children(node)) + "\\end{quote}\n\n";
    }
    return node instanceof TableBlock ? table(node) : blocks(children(node));
  }

  /** A wide gap parts two formulas on a line. A block that names a language is code. */
  private static String display(String lines, boolean code) {
    StringBuilder out = new StringBuilder("\\begin{proofsdisplay}\n");
    for (String line : lines.lines().filter(line -> !line.isBlank()).toList()) {
      out.append("\\item{}")
          .append(
              code
                  ? code(line)
                  : Arrays.stream(line.strip().split(" {3,}"))
                      .map(formula -> Prose.of(formula.replace("  ", " ")))
                      .collect(Collectors.joining(" \\qquad ")))
          .append('\n');
    }
    return out + "\\end{proofsdisplay}\n\n";
  }

  private String table(Node table) {
    List<List<Node>> rows =
        children(table).stream()
            .flatMap(section -> children(section).stream())
            .map(PartWriter::children)
            .toList();
    StringBuilder out = new StringBuilder("{\\small\\begin{longtable}{");
    for (double width : widths(rows)) {
      out.append(String.format(Locale.ROOT, "P{%.3f}", Math.floor(1000 * width) / 1000));
    }
    out.append("}\n\\hline\n");
    for (int k = 0; k < rows.size(); k++) {
      out.append(
              rows.get(k).stream()
                  .map(this::inline)
                  .collect(Collectors.joining(" & ", "{}", " \\\\")))
          .append(k == 0 ? " \\hline\\endhead\n" : "\n");
    }
    return out + "\\hline\n\\end{longtable}}\n\n";
  }

  /** As shares of a line. A column has room for its longest word, and the rest goes by its text. */
  private static double[] widths(List<List<Node>> rows) {
    double[] least = new double[rows.get(0).size()];
    double[] wish = new double[least.length];
    for (List<Node> row : rows) {
      for (int k = 0; k < least.length; k++) {
        String cell = Outline.words(row.get(k));
        for (String word : cell.split("[ ./#-]", -1)) {
          least[k] = Math.max(least[k], (word.length() + 4) / 84.0);
        }
        wish[k] = Math.max(wish[k], Math.pow(1 + Math.min(150, cell.length()), 0.8));
      }
    }
    double needed = Arrays.stream(least).sum();
    double wished = Arrays.stream(wish).sum();
    double[] widths = new double[least.length];
    Arrays.setAll(
        widths, k -> needed > 1 ? least[k] / needed : least[k] + (1 - needed) * wish[k] / wished);
    return widths;
  }

  String inline(Node parent) {
    StringBuilder out = new StringBuilder();
    StringBuilder words = new StringBuilder();
    for (Node node : children(parent)) {
      Optional<String> plain = plain(node);
      if (plain.isPresent()) {
        words.append(plain.get());
      } else {
        out.append(Prose.of(words.toString())).append(marked(node));
        words.setLength(0);
      }
    }
    return out + Prose.of(words.toString());
  }

  /** Markdown may take two subscripts for emphasis, and two inequalities for a tag. */
  private static Optional<String> plain(Node node) {
    if (node instanceof Text || node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return Optional.of(node instanceof Text text ? text.getLiteral() : " ");
    } else if (node instanceof HtmlInline html) {
      return Optional.of(html.getLiteral().equals("<br>") ? " " : html.getLiteral());
    }
    return node instanceof Emphasis emphasis && "_".equals(emphasis.getOpeningDelimiter())
        ? Optional.of("_" + Outline.words(node) + "_")
        : Optional.empty();
  }

  private String marked(Node node) {
    if (node instanceof Code code) {
      return code(code.getLiteral());
    } else if (node instanceof Emphasis) {
      return "\\emph{" + inline(node) + "}";
    } else if (node instanceof StrongEmphasis) {
      Matcher statement = Outline.STATEMENT.matcher(Outline.words(node));
      return outline
          .number(node)
          .filter(name -> statement.matches())
          .map(name -> statement(name, statement))
          .orElseGet(() -> "\\textbf{" + inline(node) + "}");
    }
    return node instanceof Link link ? link(link) : inline(node);
  }

  /** The page's own number stays beside ours, since its text uses that. */
  private static String statement(String name, Matcher words) {
    return "\\proofsstatement{"
        + name
        + "}"
        + (words.group(2) == null ? "" : " (" + words.group(1) + words.group(2) + " for short)")
        + Prose.of(words.group(3));
  }

  private String link(Link link) {
    Optional<String> key = Outline.key(page, link);
    if (key.isEmpty()) {
      String to = link.getDestination();
      return inline(link)
          + " ("
          + (to.startsWith("../") ? "in the manual, " + code("docs/" + to.substring(3)) : code(to))
          + ")";
    }
    Outline.Place place = outline.places.get(key.get());
    return inline(link)
        + (place == null
            ? " \\proofsmissing{" + Tex.escape(key.get()) + "}"
            : " \\proofsref{" + place.number() + "}");
  }

  private static String code(String text) {
    return "\\texttt{"
        + Arrays.stream(text.split("(?<=[.\\-/#])(?=[A-Za-z])"))
            .map(Tex::escape)
            .collect(Collectors.joining("\\allowbreak{}"))
        + "}";
  }
}
