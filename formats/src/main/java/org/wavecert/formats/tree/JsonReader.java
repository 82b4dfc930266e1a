package org.wavecert.formats.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.TextFiles;
import org.wavecert.formats.Words;

/** JSON as a {@link Node}, in bounded memory. Duplicate keys and trailing text are refused. */
public final class JsonReader {
  /** At about 150 bytes a node, and 8 for a packed number, a tree stays under 300 MB. */
  private static final int MAX_NODES = 1_000_000;

  private static final int MAX_PACKED = 8_000_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(64)
                  .maxNumberLength(Limits.NUMBER_LENGTH)
                  .maxStringLength(4 * Limits.TOML_BYTES)
                  .maxNameLength(Limits.TOML_BYTES)
                  .maxDocumentLength(Limits.CERTIFICATE_BYTES)
                  .build())
          .build();

  private final JsonParser parser;
  private int nodes;
  private int packed;

  private JsonReader(JsonParser parser) {
    this.parser = parser;
  }

  /** {@code what} names the file's kind in messages, as "certificate". */
  public static Node read(Path file, String what) {
    try {
      if (Files.size(file) > Limits.CERTIFICATE_BYTES) {
        throw TextFiles.tooLarge(file.toString(), Limits.CERTIFICATE_BYTES, what);
      }
      try (InputStream in = Files.newInputStream(file);
          JsonParser parser = FACTORY.createParser(in)) {
        return tree(parser, file.toString(), what);
      }
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  public static Node parse(String document, String source, String what) {
    if (document.length() > Limits.CERTIFICATE_BYTES) {
      throw TextFiles.tooLarge(source, Limits.CERTIFICATE_BYTES, what);
    }
    try (JsonParser parser = FACTORY.createParser(TextFiles.withoutBom(document))) {
      return tree(parser, source, what);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Node tree(JsonParser parser, String source, String what) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InputException("the " + what + " is empty");
      }
      Node root = Node.root(source);
      new JsonReader(parser).fill(root, false);
      if (parser.nextToken() != null) {
        throw new InputException("there is more text after the end of the " + what);
      }
      return root;
    } catch (InputException e) {
      throw e.at(place(parser, source));
    } catch (StreamConstraintsException e) {
      String cause = e.getOriginalMessage().replaceFirst(", from `.*`", "");
      throw InputException.pastLimit("past a limit: " + cause).at(place(parser, source));
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage().replaceFirst("(?s) ?(\\([^(]*\\[Source|: enable `).*", "");
      cause = Words.printable(cause.substring(0, Math.min(cause.length(), 160)));
      throw new InputException("a " + what + " is JSON, and this is not: " + cause)
          .at(place(parser, source));
    }
  }

  private static String place(JsonParser parser, String source) {
    JsonLocation location = parser.currentLocation();
    return source + ", line " + location.getLineNr();
  }

  /** With {@code pack}, as inside a certificate's witnesses, a list of numbers is a double[]. */
  private void fill(Node node, boolean pack) throws IOException {
    if (++nodes > MAX_NODES) {
      throw InputException.pastLimit("the file is past the limit of 1,000,000 values");
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        node.setTable();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          String key = parser.currentName();
          Node child = node.put(key, line());
          parser.nextToken();
          fill(child, pack || key.equals("witnesses"));
        }
      }
      case START_ARRAY -> {
        if (parser.nextToken().isNumeric() && pack) {
          node.set(doubles());
          return;
        }
        node.setArray();
        while (parser.currentToken() != JsonToken.END_ARRAY) {
          fill(node.add(line()), pack);
          parser.nextToken();
        }
      }
      case VALUE_STRING -> node.set(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> node.set(new Node.Numeral(parser.getText()));
      case VALUE_TRUE, VALUE_FALSE -> node.set(parser.getBooleanValue());
      default -> node.set(new Node.Null());
    }
  }

  private double[] doubles() throws IOException {
    double[] values = new double[4];
    int size = 0;
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      if (++packed > MAX_PACKED) {
        throw InputException.pastLimit("the witnesses are past the limit of 8,000,000 numbers");
      }
      double x =
          parser.currentToken().isNumeric() ? Double.parseDouble(parser.getText()) : Double.NaN;
      if (!Double.isFinite(x)) {
        throw new InputException("a list of finite numbers holds " + Words.quote(parser.getText()));
      }
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = x;
    }
    return Arrays.copyOf(values, size);
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
