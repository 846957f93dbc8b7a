package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Named.named;

import dev.sojourn.internal.input.TraceRows;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, saved in many ways, always gives the same rows. */
class SavedFormsTest extends Fixture {
  private static final String HEADER = "time,size,city\n";
  private static final String ROWS = "0.5,1200,Zürich\n2,35.25,Oslo\n7.125,4808,Lyon\n";
  private static final String CLEAN = HEADER + ROWS;
  private static final String SEMICOLONS = CLEAN.replace(',', ';').replace('.', ',');

  static Stream<Named<String>> forms() {
    return Stream.of(
        named("clean", CLEAN),
        named("CRLF", CLEAN.replace("\n", "\r\n")),
        named("CR", CLEAN.replace('\n', '\r')),
        named("no last line end", CLEAN.strip()),
        named("tabs", CLEAN.replace(',', '\t')),
        named("bars", CLEAN.replace(',', '|')),
        named("aligned with spaces", CLEAN.replace(",", "   ").replace("\n", " \n  ")),
        named("semicolons", CLEAN.replace(',', ';')),
        named("decimal commas", SEMICOLONS),
        named("decimal commas and spaces", SEMICOLONS.replace(';', ' ')),
        named("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
        named("thousands commas", CLEAN.replace("1200", "\"1,200\"")),
        named("thousands points", SEMICOLONS.replace("1200", "1.200")),
        named("thousands spaces", SEMICOLONS.replace("1200", "1\u202f200")),
        named("exponents", CLEAN.replace("1200", "1.2E+03").replace("0.5", "5e-1")),
        named("full-width digits", CLEAN.replace("35.25", "３５．２５")),
        named("all quoted", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
        named("header case and padding", " TIME , Si_ze\u00a0,CITY\n" + ROWS),
        named("title", "Requests by city\n" + CLEAN),
        named("title with commas", "Requests, Oslo, spring\n\n" + CLEAN),
        named("padded title", "Requests,,\n,,\n" + CLEAN),
        named("title and spaces", "Requests seen in each city\n" + CLEAN.replace(',', ' ')),
        named("export details", "Exported,2024-03-04\nRows,3\n\n" + CLEAN),
        named("group names", "when,what,\n" + CLEAN),
        named("separator line", "sep=;\n" + SEMICOLONS),
        named("empty rows", "\n" + CLEAN.replace("\n", "\n\n  \n,,\n")),
        named("comments", "# a, b, c\n" + CLEAN.replace("\n", "\n# note\n// more\n#9,9,x\n")),
        named("commented header", "# made today\n# " + CLEAN),
        named("code fence", "```csv\n" + CLEAN + "```\n"),
        named("separator at the end", CLEAN.replace("\n", ",\n")),
        named("index column", "," + HEADER + ROWS.replaceAll("(?m)^", "0,")),
        named(
            "notes on some rows", "time,size,city,note\n" + ROWS.replace("Oslo", "Oslo,\"a\nb\"")),
        named("separate accents", CLEAN.replace("ü", "u\u0308")),
        named("colour codes", CLEAN.replace("Oslo", "\033[1;32mOslo\033[0m")),
        named("end-of-file mark", CLEAN + "\u001a"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void layoutsGiveTheSameRows(String text) {
    assertRows(file(text));
    assertThat(warnings).isEmpty();
    assertThat(reader.numbers(file(text), "size")).isEqualTo(new double[] {1200, 35.25, 4808});
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void byteOrderMarksGiveTheEncoding(String encoding) throws IOException {
    byte[] bytes = ("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding));
    assertRows(file(bytes));
    assertRows(file(gzip(bytes)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16NeedsNoMark(String encoding) {
    assertRows(file(CLEAN.getBytes(Charset.forName(encoding))));
  }

  @Test
  void windowsTextIsReadAndTheGuessIsSaid() {
    assertRows(file(CLEAN.getBytes(Charset.forName("windows-1252"))));
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).contains("line 2, column 3 (city)");
    assertThat(warnings.get(0)).contains("?encoding=");
  }

  @Test
  void anotherCodePageIsNamed() {
    String path = file("время\n1\n2\n".getBytes(Charset.forName("windows-1251")));
    assertThat(refusal(() -> reader.numbers(path, "время"))).contains("t.csv?encoding=");
    assertThat(reader.numbers(path + "?encoding=cp1251", "Время")).isEqualTo(new double[] {1, 2});
    assertThat(refusal(() -> reader.numbers(path + "?encoding=utf-8", "")))
        .startsWith("t.csv, line 1: the text is not valid UTF-8");
  }

  @Test
  void columnsWithoutAHeaderAreNumberedOrNamed() {
    assertThat(instants(file("A title\n" + ROWS), "1", "")).containsExactly(0.5, 2.0, 7.125);
    assertRows(file(ROWS) + "?names=time,size,city");
  }

  @Test
  void optionsOverrideEveryGuess() {
    assertRows(file("1,2,3\n4,5,6\n" + SEMICOLONS) + "?skip=2&header=yes&separator=semicolon");
    assertThat(reader.numbers(file("2023\n1\n") + "?header=yes", "")).isEqualTo(new double[] {1});
  }

  @Test
  void theLocaleDoesNotMatter() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertRows(file("TIME,SIZE,CITY\n" + ROWS));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void gzipCutShortIsRefused() throws IOException {
    byte[] packed = gzip(("x\n" + "1\n".repeat(100_000)).getBytes(UTF_8));
    String path = file(Arrays.copyOf(packed, packed.length - 20));
    assertThat(refusal(() -> reader.numbers(path, ""))).contains("cut short");
  }

  @Test
  void charactersAndLineEndsMayStraddleBlocks() {
    for (int shift = 0; shift < 6; shift++) {
      String path =
          file("#" + " ".repeat(shift) + "\r\nx,y\r\n" + "1,é\r\n".repeat(12_000) + "?,z");
      assertThat(refusal(() -> reader.numbers(path + "?encoding=UTF-8", "x")))
          .startsWith("t.csv, line 12003, column 1 (x)");
    }
  }

  private void assertRows(String path) {
    List<String> rows = new ArrayList<>();
    try (TraceRows trace = trace(path, "size", "city")) {
      while (trace.next()) {
        rows.add(trace.instant() + " " + trace.number(0) + " " + trace.text(1));
      }
    }
    assertThat(rows)
        .containsExactly("0.5 1200.0 Zürich", "2.0 35.25 Oslo", "7.125 4808.0 Lyon")
        .inOrder();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
