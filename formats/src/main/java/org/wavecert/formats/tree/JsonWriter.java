package org.wavecert.formats.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.interval.Enclosure;

/**
 * Plain data as JSON: maps, lists, strings, booleans, numbers and arrays of them. A BigDecimal is a
 * string, an Enclosure is {@code {lo, hi}}, and an empty Optional or a non-finite double is null.
 */
public final class JsonWriter {
  /** The fast writer gives the shortest text that reads back, and the same on every JDK. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** An exact decimal to write as a bare number, which a script can compare as it is. */
  public record Bare(BigDecimal value) {}

  private JsonWriter() {}

  /** Indented, and ending with a line break. */
  public static String text(Object data) {
    StringWriter out = new StringWriter();
    try {
      write(data, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** On one line, with no spaces. */
  public static String compact(Object data) {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(data, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  public static void write(Object data, Writer out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter layout = new DefaultPrettyPrinter(separators);
    layout.indentObjectsWith(new DefaultIndenter("  ", "\n"));
    layout.indentArraysWith(DefaultPrettyPrinter.NopIndenter.instance);
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(data, json.setPrettyPrinter(layout));
    }
    out.write('\n');
  }

  private static void write(Object data, JsonGenerator json) throws IOException {
    if (data instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (data instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (data instanceof double[] array) {
      json.writeStartArray();
      for (double x : array) {
        write(x, json);
      }
      json.writeEndArray();
    } else if (data instanceof Enclosure enclosure) {
      json.writeStartObject();
      json.writeStringField("lo", enclosure.loText());
      json.writeStringField("hi", enclosure.hiText());
      json.writeEndObject();
    } else if (data instanceof Optional<?> optional && optional.isPresent()) {
      write(optional.get(), json);
    } else {
      scalar(data, json);
    }
  }

  private static void scalar(Object data, JsonGenerator json) throws IOException {
    if (data instanceof Double x && Double.isFinite(x)) {
      json.writeNumber(x);
    } else if (data instanceof Double || data instanceof Optional<?>) {
      json.writeNull();
    } else if (data instanceof Integer || data instanceof Long) {
      json.writeNumber(((Number) data).longValue());
    } else if (data instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (data instanceof Bare bare) {
      json.writeNumber(Enclosure.text(bare.value()));
    } else if (data instanceof BigDecimal decimal) {
      json.writeString(Enclosure.text(decimal));
    } else if (data instanceof String || data instanceof Path) {
      json.writeString(data.toString());
    } else {
      throw new IllegalArgumentException("no JSON form for " + data.getClass());
    }
  }
}
