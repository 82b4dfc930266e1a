package org.wavecert.reports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a section of a report is made of. */
public sealed interface Block
    permits Block.Paragraph,
        Block.Note,
        Block.Formulas,
        Block.Table,
        Block.Listing,
        Block.Picture,
        Block.Chart,
        Block.Fold,
        Plot {
  record Paragraph(Text text) implements Block {}

  /** Set apart, for what a reader must not miss. */
  record Note(Text text) implements Block {}

  /** Displayed TeX, a formula to a line. */
  record Formulas(List<String> lines) implements Block {}

  /** {@code id} is the row's anchor, or empty. */
  record Row(String id, List<Text> cells) {
    public static Row of(Text... cells) {
      return new Row("", List.of(cells));
    }
  }

  /** {@code kind} is a class of report.css, or empty. */
  record Table(String kind, List<Text> header, List<Row> rows) implements Block {}

  /** Text to copy. A folded listing shows only its label until it is opened. */
  record Listing(String label, String text, boolean folded) implements Block {}

  /** An image that is stored beside the page under the given file name. */
  record Picture(String file, byte[] bytes, Text caption, Optional<HeatMap> map) implements Block {
    public Picture(String file, byte[] bytes, Text caption) {
      this(file, bytes, caption, Optional.empty());
    }

    /** The file for a phone. A map is laid out again, so that its labels keep their size. */
    public String narrowFile() {
      return map.isPresent() ? narrow(file) : file;
    }

    static String narrow(String file) {
      return "assets/narrow-" + file;
    }
  }

  /** SVG for the page itself, as wide as a page and as a phone. Every label in it is escaped. */
  record Chart(String wide, String narrow, Text caption) implements Block {}

  /** Shows only its label until it is opened or printed. */
  record Fold(Text label, List<Block> blocks) implements Block {}

  /** These blocks, with each fold replaced by what it holds. */
  static List<Block> unfolded(List<Block> blocks) {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof Fold fold ? unfolded(fold.blocks()).stream() : Stream.of(block))
        .toList();
  }

  static Block paragraph(String pattern, Object... values) {
    return new Paragraph(Text.of(pattern, values));
  }
}
