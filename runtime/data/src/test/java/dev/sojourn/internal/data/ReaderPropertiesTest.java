package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class ReaderPropertiesTest {
  private final DataReader reader = new DataReader(Storage.LOCAL);
  private Path file;

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("reader", ".csv");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Provide
  Arbitrary<String> fragments() {
    String pieces =
        "\n@\n@\n@\r@,@,@;@\t@ @\"@#@time@x@1@0@25@.@-@+@e@:@/@1,234@2024-03-04@03/04/24@10:00@T@Z"
            + "@PM@Mar@99999999999@é@\uFEFF@\0@Total@[@]";
    return Arbitraries.of(pieces.split("@")).list().ofMaxSize(25).map(p -> String.join("", p));
  }

  @Property(seed = "1", tries = 1000)
  void anyTextGivesValuesOrALocatedMessage(@ForAll("fragments") String text, @ForAll boolean headed)
      throws IOException {
    readEveryWay(((headed ? "time,x\n" : "") + text).getBytes(UTF_8));
  }

  @Property(seed = "2", tries = 200)
  void anyBytesGiveValuesOrALocatedMessage(@ForAll @Size(max = 60) byte[] bytes)
      throws IOException {
    readEveryWay(bytes);
  }

  private void readEveryWay(byte[] bytes) throws IOException {
    Files.write(file, bytes);
    locate(() -> assertThat(reader.numbers(file.toString(), "")).isNotEmpty());
    locate(() -> reader.series(file + "?dates=unix", "1", true));
    locate(
        () -> {
          try (TraceRows trace =
              reader.trace(
                  new TraceColumns(file.toString(), "1", "", List.of("x"), List.of()), w -> {})) {
            while (trace.next()) {
              assertThat(trace.gap()).isAtLeast(0.0);
              assertThat(trace.instant()).isFinite();
              if (trace.has(0)) {
                assertThat(trace.integer(0, 0, 99)).isAtMost(99);
              }
            }
          }
        });
  }

  private void locate(Runnable reading) {
    try {
      reading.run();
    } catch (BadInput e) {
      assertThat(e.getMessage())
          .containsMatch("^" + Pattern.quote(file.toString()) + "(, line [1-9]|: the file has no)");
    }
  }

  @Provide
  Arbitrary<List<String>> notes() {
    return Arbitraries.strings()
        .withChars("ab1 ,;\t\"\n#é")
        .ofMaxLength(8)
        .list()
        .ofMinSize(1)
        .ofMaxSize(12);
  }

  @Provide
  Arbitrary<Character> separators() {
    return Arbitraries.of(',', ';', '\t', '|');
  }

  @Property(seed = "3", tries = 300)
  void readsWhatAnotherLibraryWrites(
      @ForAll("notes") List<String> notes,
      @ForAll("separators") char separator,
      @ForAll LineDelimiter end)
      throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(end).build(text)) {
      csv.writeRecord("time", "note");
      for (int i = 0; i < notes.size(); i++) {
        csv.writeRecord(Integer.toString(i), notes.get(i));
      }
    }
    Files.writeString(file, text.toString());
    try (TraceRows trace =
        reader.trace(
            new TraceColumns(file.toString(), "time", "", List.of("note"), List.of()), w -> {})) {
      for (String note : notes) {
        assertThat(trace.next()).isTrue();
        assertThat(trace.text(0)).isEqualTo(note.strip());
      }
      assertThat(trace.next()).isFalse();
    }
  }

  @Property(seed = "4", tries = 200)
  void numbersAreRoundedAsJavaRoundsThem(
      @ForAll @Size(min = 1, max = 10) List<Long> digits,
      @ForAll @IntRange(min = 4, max = 20) int places,
      @ForAll boolean comma)
      throws IOException {
    List<String> cells =
        digits.stream().map(d -> BigDecimal.valueOf(d, places).toPlainString()).toList();
    Files.writeString(file, "x\n" + String.join("\n", cells).replace('.', comma ? ',' : '.'));
    assertThat(reader.numbers(file.toString(), "x"))
        .isEqualTo(cells.stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Provide
  Arbitrary<String> spoiled() {
    return Arbitraries.of("x,y", ",7", "n/a,n/a", "#N/A,1", "7,8,9", "1.2.3,4", "\"7,8", "oops");
  }

  @Property(seed = "5", tries = 200)
  void aSpoiledRowIsNeverDropped(
      @ForAll("spoiled") String row, @ForAll @IntRange(max = 5) int above, @ForAll boolean named)
      throws IOException {
    Files.writeString(
        file, "a,b\n" + "1,2\n".repeat(above) + row + "\n" + "3,4\n".repeat(5 - above));
    BadInput refusal =
        assertThrows(BadInput.class, () -> reader.numbers(file.toString(), named ? "a" : "1"));
    assertThat(refusal).hasMessageThat().contains(", line " + (above + 2) + ", column ");
  }
}
