package dev.sojourn.internal.cli.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.sojourn.internal.fault.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An object that the page's scripts read. They only ever show its strings as text. */
public final class Data {
  private static final int LONGEST_TEXT = 4000;
  private static final MathContext KEPT = new MathContext(11);

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** A block of the page, drawn by the script's function of this name. */
  public static Data block(String type) {
    return new Data().with("type", type);
  }

  /** Sets a field to text, a number, a boolean, a {@code double[]}, data or a list of these. */
  public Data with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  /** JSON that is safe inside a script element, since it has no angle bracket. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setHighestNonEscapedChar(127);
      write(this, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  static String clipped(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Data data) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : data.fields.entrySet()) {
        out.writeFieldName(field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof double[] numbers) {
      write(Arrays.stream(numbers).boxed().toList(), out);
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Number number) {
      double x = number.doubleValue();
      out.writeRawValue(Double.isFinite(x) ? Words.number(round(x, KEPT)) : "null");
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else {
      out.writeString(clipped((String) value));
    }
  }

  static double round(double x, MathContext digits) {
    boolean isShort = x == (short) x;
    return Double.isFinite(x) && !isShort ? BigDecimal.valueOf(x).round(digits).doubleValue() : x;
  }
}
