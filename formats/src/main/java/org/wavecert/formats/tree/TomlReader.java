package org.wavecert.formats.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.TextFiles;
import org.wavecert.formats.Words;
import org.wavecert.formats.parser.Decimals;

/** TOML as a {@link Node}. Numbers are cut from the text, since the parser's are doubles. */
public final class TomlReader {
  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withMaxNestingDepth(32);

  private final String source;

  /** The text in code points, which the parser's columns count. */
  private final int[] text;

  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  private TomlReader(String document, String source) {
    this.source = source;
    text = new int[document.codePointCount(0, document.length())];
    for (int k = 0, at = 0; k < text.length; k++) {
      text[k] = document.codePointAt(at);
      at += Character.charCount(text[k]);
      if (text[k] == '\n') {
        lineStarts.add(k + 1);
      }
    }
  }

  /** {@code what} names the file's kind in messages, as "model file". */
  public static Node read(Path file, String what) {
    return parse(TextFiles.read(file, Limits.TOML_BYTES, what), file.toString(), what);
  }

  public static Node parse(String document, String source, String what) {
    if (document.length() > Limits.TOML_BYTES) {
      throw TextFiles.tooLarge(source, Limits.TOML_BYTES, what);
    }
    String plain = TextFiles.withoutBom(document).replace("\r\n", "\n").replace('\r', '\n');
    TextFiles.requireText(plain, source, what);
    return new TomlReader(plain, source).tree();
  }

  private Node tree() {
    int[] masked = text.clone();
    // A number that no long or double holds is still an exact decimal: hide it from the parser,
    // which reports one for each line.
    for (int pass = 0; ; pass++) {
      TomlParseResult result = Toml.parse(new String(masked, 0, masked.length), OPTIONS);
      if (!result.hasErrors()) {
        Node root = Node.root(source);
        fill(root, result);
        return root;
      }
      if (pass == 4 || !isOutOfRange(result.errors().get(0))) {
        throw explain(result.errors().get(0));
      }
      for (TomlParseError error : result.errors()) {
        if (isOutOfRange(error)) {
          maskNumbers(masked, offset(error.position()));
        }
      }
    }
  }

  private static boolean isOutOfRange(TomlParseError error) {
    return String.valueOf(error.getMessage()).matches("(Float|Integer) is too (large|small)");
  }

  /** Replaces by 0 the number at an offset, and those that follow it in the same list. */
  private void maskNumbers(int[] masked, int offset) {
    int k = offset;
    while (k < text.length) {
      String token = token(k);
      if (!token.isEmpty() && (k == offset || Decimals.isNumber(token))) {
        int after = k + token.length();
        while (after < text.length && text[after] == ' ') {
          after++;
        }
        if (masked[k] == '0' && masked[Math.min(k + 1, text.length - 1)] == ' ' && text[k] != '0') {
          return;
        }
        if (after < text.length && text[after] == '=') {
          return;
        }
        Arrays.fill(masked, k, k + token.length(), ' ');
        masked[k] = '0';
        k += token.length();
      } else if (" \t\n,[]".indexOf(text[k]) >= 0 && !(text[k] == '[' && text[k - 1] == '\n')) {
        k++;
      } else {
        return;
      }
    }
  }

  private void fill(Node node, TomlTable table) {
    node.setTable();
    for (String key : table.keySet()) {
      TomlValue value = Objects.requireNonNull(table.entry(List.of(key))).value();
      fill(node.put(key, line(value)), value);
    }
  }

  private void fill(Node node, TomlValue value) {
    if (value.isTable()) {
      fill(node, value.getTable());
    } else if (value.isArray()) {
      TomlArray array = value.getArray();
      node.setArray();
      for (int k = 0; k < array.size(); k++) {
        TomlValue item = array.entry(k).value();
        fill(node.add(line(item)), item);
      }
    } else if (value.isLong() || value.isDouble()) {
      String token = token(offset(Objects.requireNonNull(value.position())));
      node.set(new Node.Numeral(token.replace("_", "")));
    } else {
      node.set(value.isString() || value.isBoolean() ? value.get() : new Node.Moment());
    }
  }

  private static int line(TomlValue value) {
    TomlPosition position = value.position();
    return position == null ? 0 : position.line();
  }

  private int offset(TomlPosition position) {
    int start = lineStarts.get(Math.min(position.line(), lineStarts.size()) - 1);
    return Math.min(start + position.column() - 1, text.length);
  }

  private String token(int offset) {
    int end = offset;
    while (end < text.length
        && text[end] < 128
        && (Character.isLetterOrDigit(text[end]) || "+-._".indexOf(text[end]) >= 0)) {
      end++;
    }
    return new String(text, offset, end - offset);
  }

  private InputException explain(TomlParseError error) {
    int at = offset(error.position());
    int from = at;
    while (from > 0 && at - from < 200 && text[from - 1] != '\n') {
      from--;
    }
    int to = at;
    while (to < text.length && to - at < 200 && text[to] != '\n') {
      to++;
    }
    String line = new String(text, from, to - from).strip();
    String cause = String.valueOf(error.getMessage());
    cause = Words.printable(cause.length() > 200 ? cause.substring(0, 200) + "..." : cause);
    return new InputException(
        source
            + ", line "
            + error.position().line()
            + ", column "
            + error.position().column()
            + ": "
            + (line.isEmpty() ? "" : "in " + Words.quote(line) + ": ")
            + cause
            + "; "
            + TomlHints.of(line, cause));
  }
}
