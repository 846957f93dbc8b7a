package dev.sojourn.processor.launch;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher passes over a rehearsal that fails, so only a test would notice. */
class RehearsalTest {
  @Test
  void runsOnceItHasBeenCompiled(@TempDir File folder) throws IOException {
    File kept = new File(folder, "kept");
    assertThat(Rehearsal.run(kept, false)).isFalse();
    Rehearsal.compileTo(kept);
    assertThat(Rehearsal.run(kept, false)).isTrue();
    assertThat(Rehearsal.run(kept, true)).isTrue();
  }
}
