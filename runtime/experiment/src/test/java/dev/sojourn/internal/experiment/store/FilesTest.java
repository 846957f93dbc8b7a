package dev.sojourn.internal.experiment.store;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  @Test
  void aWriteThatFailsLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("results"), "old");
    OutputFile output = new OutputFile("the results", file).checked();
    assertThrows(
        BadInput.class,
        () ->
            output.write(
                out -> {
                  out.write("new".repeat(10_000));
                  throw new IOException("disk full");
                }));
    assertThat(Files.readString(file)).isEqualTo("old");
    output.write("new");
    assertThat(Files.readString(file)).isEqualTo("new");
    assertThat(folder.toFile().list()).asList().containsExactly("results");
  }

  @Test
  void checkingLeavesNothingBehind() {
    new OutputFile("the results", folder.resolve("new")).checked();
    assertThrows(
        BadInput.class,
        () -> new OutputFile("the results", folder.resolve("n".repeat(300))).checked());
    assertThat(folder.toFile().list()).isEmpty();
  }

  @Test
  void noTextBecomesAFormulaAndNumbersStayNumbers() throws IOException {
    StringWriter text = new StringWriter();
    try (Csv csv = new Csv(text)) {
      csv.writeRecord(
          List.of(
              "=1+1", "+A1", "-A1", "@SUM(A1)", " =A1", "a;=A1", "-1-1", "-1.5e-3", "a=b", "a,b"));
    }
    assertThat(text.toString())
        .isEqualTo("'=1+1,'+A1,'-A1,'@SUM(A1),' =A1,a;'=A1,'-1-1,-1.5e-3,a=b,\"a,b\"\n");
  }
}
