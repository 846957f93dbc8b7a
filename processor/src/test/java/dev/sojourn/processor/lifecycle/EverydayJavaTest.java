package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.processor.compilers.Ecj;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.compilers.Javac;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process may wait anywhere in ordinary Java, whichever compiler has built it. */
class EverydayJavaTest {
  private static final List<Path> SOURCES =
      Folders.find(Folders.ROOT.resolve("processor/src/test/resources/everyday"), ".java");

  @TempDir Path out;

  @Test
  void javacLeavesTheFinishedSimulator() {
    assertThat(Javac.compile(SOURCES, out)).isEmpty();
    assertThat(Folders.find(out, "LambdasProcess.frames")).hasSize(1);
    assertThat(Forms.agree(Forms.load(out))).contains("passed.count=11.0");
  }

  @Test
  void classesOfEcjAreTransformedAtFirstUse() {
    assertThat(Ecj.compile(SOURCES, out).stream().filter(Finding::isError).toList()).isEmpty();
    assertThat(Folders.find(out, ".frames")).isEmpty();
    assertThat(Forms.agree(Forms.load(out))).contains("passed.count=11.0");
  }
}
