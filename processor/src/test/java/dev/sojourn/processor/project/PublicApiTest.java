package dev.sojourn.processor.project;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.processor.compilers.Folders.ROOT;

import dev.sojourn.processor.compilers.Folders;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the product to {@code config/api.txt}, whose lines may be added to and never changed. */
class PublicApiTest {
  private static final List<String> PROMISED =
      Folders.read(ROOT.resolve("config/api.txt")).lines().toList();
  private static final Set<String> FOUND = new TreeSet<>();

  @BeforeAll
  static void look() throws ClassNotFoundException {
    FOUND.addAll(Signatures.all());
    FOUND.addAll(new Surface().all());
    Folders.write(ROOT, "processor/target/api.txt", String.join("\n", FOUND) + "\n");
  }

  @Test
  void nothingPromisedIsGoneOrChanged() {
    assertThat(PROMISED.stream().filter(line -> !FOUND.contains(line)).toList()).isEmpty();
  }

  @Test
  void nothingIsPublicByAccident() {
    assertWithMessage("if these are meant, copy processor/target/api.txt to config")
        .that(FOUND.stream().filter(line -> !PROMISED.contains(line)).toList())
        .isEmpty();
  }

  @Test
  void noSignatureNamesAnInternalType() {
    assertThat(FOUND.stream().filter(line -> line.contains("internal.")).toList()).isEmpty();
  }
}
