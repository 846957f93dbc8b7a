package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The thread form runs the user's own methods, so it is the oracle for the transformer. */
class RandomBodiesTest {
  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("sojourn.bodies", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothFormsGiveTheSameLogAndDigits(int seed, @TempDir Path folder) {
    String source = RandomLifecycles.model(seed);

    List<String> record = seed % 3 == 0 ? Forms.agreeUnderEcj(source, folder) : Forms.agree(source);

    assertThat(record.stream().filter(line -> line.contains(".run ")).count()).isGreaterThan(100);
    assertThat(record.stream().anyMatch(line -> line.matches("E\\d\\.aborted=[1-9].*"))).isTrue();
  }
}
