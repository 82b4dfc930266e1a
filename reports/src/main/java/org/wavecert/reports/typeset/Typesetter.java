package org.wavecert.reports.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.wavecert.formats.Sha256;

/** Writes the two resources that {@link org.wavecert.reports.Proofs} reads. */
public final class Typesetter {
  private Typesetter() {}

  /** Takes the folder docs, and the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    Outline outline = new Outline(pages(Path.of(arguments[0])));
    Path out = Files.createDirectories(Path.of(arguments[1]));
    String text = text(outline);
    Files.writeString(out.resolve("text.tex"), text);
    Files.writeString(
        out.resolve("index.tsv"),
        Sha256.of(text.getBytes(UTF_8)).substring(0, 8) + "\n" + index(outline));
  }

  /** In the order of the table in mathematics.md. Pages that it does not list follow. */
  static Map<String, Node> pages(Path docs) throws IOException {
    String overview = Files.readString(docs.resolve("mathematics.md"));
    String table =
        overview.lines().filter(line -> line.startsWith("|")).collect(Collectors.joining());
    Comparator<String> listed =
        Comparator.comparing(
            name -> table.indexOf("(mathematics/" + name), Integer::compareUnsigned);
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    Map<String, Node> pages = new LinkedHashMap<>();
    try (Stream<Path> files = Files.list(docs.resolve("mathematics"))) {
      for (String name :
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> name.matches("[\\w-]+\\.md"))
              .sorted(listed.thenComparing(Comparator.naturalOrder()))
              .toList()) {
        pages.put(
            name.replace(".md", ""),
            parser.parse(Files.readString(docs.resolve("mathematics").resolve(name))));
      }
    }
    return pages;
  }

  /** Each part after a line that gives its number. */
  static String text(Outline outline) {
    StringBuilder out = new StringBuilder();
    for (Part part : outline.parts) {
      out.append("% Part ")
          .append(part.number)
          .append('\n')
          .append(new PartWriter(outline, part.page).blocks(part.blocks));
    }
    return out.toString();
  }

  /** A line for each heading: its key, number, words in LaTeX, statements, and needed parts. */
  static String index(Outline outline) {
    StringBuilder out = new StringBuilder();
    outline.places.forEach(
        (key, place) ->
            out.append(
                    String.join(
                        "\t",
                        key,
                        place.number(),
                        new PartWriter(outline, place.part().page).inline(place.heading()),
                        String.join(",", place.statements()),
                        Needs.of(place.part(), outline).stream()
                            .map(part -> part.number)
                            .collect(Collectors.joining(","))))
                .append('\n'));
    return out.toString();
  }
}
