package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Laws;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @Test
  void readsAnEmpiricalLawFromAFile(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(directory.resolve("my times.csv"), "id;Work\n1;0,5\n2;4\n3;4\n4;1\n");
    Law law = law("empirical(file='" + file + "', column=work)");
    assertThat(law(law.text()).mean()).isEqualTo(2.375);
    assertThat(new DataReader(Storage.LOCAL).numbers(file.toString(), "work"))
        .isEqualTo(new double[] {0.5, 4, 4, 1});
    assertThat(
            assertThrows(BadInput.class, () -> law("empirical(file='" + file + "', column=wrk)")))
        .hasMessageThat()
        .contains("Work");
  }

  private static Law law(String text) {
    return Laws.parse(text, name -> OptionalDouble.empty(), new DataReader(Storage.LOCAL));
  }
}
