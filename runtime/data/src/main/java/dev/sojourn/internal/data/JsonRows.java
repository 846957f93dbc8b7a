package dev.sojourn.internal.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON Lines: an object on each line. The keys of the first lines are the columns. */
final class JsonRows implements RowSource {
  private static final int DEEPEST = 100;
  private static final Pattern START =
      Pattern.compile("\\s*(\\[\\s*)?\\{\\s*(\".*|}.*)?|\\s*\\[\\s*");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          // Python writes NaN, which is then refused or skipped like any other missing value.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final DataFile file;
  private final Lines lines;
  private final Header header;
  private final Map<String, Integer> columns = new HashMap<>();

  JsonRows(DataFile file, Lines lines, TableShape layout, Header header) {
    this.file = file;
    this.lines = lines;
    this.header = header;
    layout.names().forEach(name -> columns.put(name, columns.size()));
  }

  /** Whether a file that starts with this line is meant as JSON. */
  static boolean starts(String line) {
    return START.matcher(line).matches();
  }

  static TableShape shape(DataFile file, Lines lines) {
    List<Map<String, String>> objects = new ArrayList<>();
    Set<String> keys = new LinkedHashSet<>();
    for (Map<String, String> object = read(file, lines);
        object != null;
        object = read(file, lines)) {
      objects.add(object);
      keys.addAll(object.keySet());
    }
    List<List<String>> sample = new ArrayList<>();
    for (Map<String, String> object : objects) {
      sample.add(keys.stream().map(key -> object.getOrDefault(key, "")).toList());
    }
    return TableShape.of(Separator.NONE, List.copyOf(keys), sample);
  }

  @Override
  public @Nullable List<String> next() {
    Map<String, String> object = read(file, lines);
    if (object == null) {
      return null;
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    object.forEach(
        (key, value) -> {
          Integer column = columns.get(key);
          if (column != null) {
            cells.set(column, value);
          } else if (header.wasMissed(key)) {
            throw file.error(
                line(),
                "the key "
                    + CellText.quote(key)
                    + " is wanted, but columns are found in the first "
                    + Lines.SAMPLE_ROWS
                    + " rows, and none of them has it; add it to the first row, if only as null");
          }
        });
    return cells;
  }

  @Override
  public long line() {
    return lines.number();
  }

  private static @Nullable Map<String, String> read(DataFile file, Lines lines) {
    String text = lines.next();
    while (text != null && (CellText.trim(text).isEmpty() || lines.isComment(text))) {
      text = lines.next();
    }
    if (text == null) {
      return null;
    }
    String line = CellText.trim(text);
    String fault = "is not one JSON object";
    try (JsonParser parser = JSON.createParser(line)) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        Map<String, String> object = new LinkedHashMap<>();
        String twice = flatten(parser, line, "", object);
        if (twice != null) {
          throw file.error(
              lines.number(), "the key " + CellText.quote(twice) + " comes twice; keep one");
        } else if (parser.nextToken() == null) {
          return object;
        }
      }
    } catch (StreamConstraintsException e) {
      throw file.error(
          lines.number(),
          "the JSON is nested more than "
              + DEEPEST
              + " deep, or has a key or a number of absurd length; keep only the keys that are read");
    } catch (JsonProcessingException e) {
      fault +=
          " ("
              + e.getOriginalMessage()
                  .replaceAll("(?s)(\\s\\(|:\\s|\n).*", "")
                  .replaceAll("\\p{Cc}", "?")
              + ")";
    } catch (IOException e) {
      throw new IllegalStateException("a string cannot fail to be read", e);
    }
    throw file.error(
        lines.number(),
        CellText.quote(line)
            + " "
            + fault
            + "; JSON Lines has one whole object on each line, as jq -c writes them (jq -c '.[]' for an array)");
  }

  /**
   * Names an inner object's keys as outer.inner, and keeps an array as text. Gives a repeated key.
   */
  private static @Nullable String flatten(
      JsonParser parser, String line, String prefix, Map<String, String> object)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + parser.currentName();
      JsonToken token = parser.nextToken();
      String value = token == JsonToken.VALUE_NULL ? "" : parser.getText();
      if (token == JsonToken.START_OBJECT) {
        String twice = flatten(parser, line, key + ".", object);
        if (twice != null) {
          return twice;
        }
        continue;
      } else if (token == JsonToken.START_ARRAY) {
        int from = (int) parser.currentTokenLocation().getCharOffset();
        value = line.substring(from, (int) parser.skipChildren().currentLocation().getCharOffset());
      }
      if (object.put(key, CellText.trim(value)) != null) {
        return key;
      }
    }
    return null;
  }
}
