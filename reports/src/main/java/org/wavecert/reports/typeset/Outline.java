package org.wavecert.reports.typeset;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/**
 * The numbers of the pages' headings and statements. A page has a letter, so that none of its
 * theorems can be taken for a paper's.
 */
final class Outline {
  /** The kind, the page's own number for it, and the rest of the bold words. */
  static final Pattern STATEMENT =
      Pattern.compile("(Theorem|Lemma|Proposition|Corollary)\\b( [0-9A-Z][0-9]?\\b)?(.*)");

  private static final Pattern DESTINATION = Pattern.compile("(?:([\\w-]+)\\.md)?(#.+)?");

  /** A heading, with the statements that stand directly under it. */
  record Place(Part part, String number, Node heading, List<String> statements) {}

  final List<Part> parts = new ArrayList<>();

  /** By {@code page}, or {@code page#heading}. */
  final Map<String, Place> places = new LinkedHashMap<>();

  private final IdentityHashMap<Node, String> numbers = new IdentityHashMap<>();

  /** The pages by their names, in order. Each starts with its title. */
  Outline(Map<String, Node> pages) {
    int count = 0;
    for (Map.Entry<String, Node> page : pages.entrySet()) {
      String letter = Character.toString('A' + count % 26).repeat(1 + count / 26);
      read(page.getKey(), letter, page.getValue());
      count++;
    }
  }

  private void read(String page, String letter, Node document) {
    if (!(document.getFirstChild() instanceof Heading title) || title.getLevel() != 1) {
      throw new IllegalArgumentException(page + ".md does not start with a title");
    }
    Place place = open(page, new Part(page, letter), letter, title);
    int subsections = 0;
    int subsubsections = 0;
    int statements = 0;
    for (Node block = title; block != null; block = block.getNext()) {
      if (block instanceof Heading heading && heading.getLevel() > 1) {
        String key = page + "#" + anchor(words(heading));
        if (heading.getLevel() == 2) {
          subsections++;
          subsubsections = 0;
          String number = letter + "." + subsections;
          place = open(key, new Part(page, number), number, heading);
        } else {
          subsubsections++;
          place = open(key, place.part(), place.part().number + "." + subsubsections, heading);
        }
      } else if (block instanceof Paragraph
          && block.getFirstChild() instanceof StrongEmphasis bold) {
        Matcher statement = STATEMENT.matcher(words(bold));
        if (statement.matches()) {
          statements++;
          String name = statement.group(1) + " " + letter + "." + statements;
          numbers.put(bold, name);
          place.statements().add(name);
          place.part().statements.add(name);
        }
      }
      add(block, place.part());
    }
  }

  private Place open(String key, Part part, String number, Node heading) {
    if (!parts.contains(part)) {
      parts.add(part);
    }
    Place place = new Place(part, number, heading, new ArrayList<>());
    numbers.put(heading, number);
    // As on GitHub, a repeated heading is told apart by a count.
    for (int k = 0; places.putIfAbsent(k == 0 ? key : key + "-" + k, place) != null; ) {
      k++;
    }
    return place;
  }

  private static void add(Node block, Part part) {
    part.blocks.add(block);
    part.text.append(words(block)).append('\n');
    block.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            key(part.page, link).ifPresent(part.links::add);
          }

          @Override
          public void visit(StrongEmphasis bold) {
            Matcher label =
                Pattern.compile("\\w+ [0-9A-Z][0-9]?\\b|\\(\\w+\\)").matcher(words(bold));
            if (label.lookingAt()) {
              part.labels.add(label.group());
            }
          }
        });
  }

  /** Of a heading, or of the bold words that open a statement. */
  Optional<String> number(Node node) {
    return Optional.ofNullable(numbers.get(node));
  }

  /** Empty for a link that leaves the pages. */
  static Optional<String> key(String page, Link link) {
    Matcher to = DESTINATION.matcher(link.getDestination());
    return to.matches()
        ? Optional.of(
            (to.group(1) == null ? page : to.group(1)) + (to.group(2) == null ? "" : to.group(2)))
        : Optional.empty();
  }

  static String anchor(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{M}\\d_ -]", "")
        .replace(' ', '-');
  }

  static String words(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof Code code) {
      return code.getLiteral();
    }
    StringBuilder out = new StringBuilder(node instanceof SoftLineBreak ? " " : "");
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      out.append(words(child));
    }
    return out.toString();
  }
}
