package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles a model in its own folder, as a user would. */
final class SourceCompiler {
  private SourceCompiler() {}

  static void compile(Path source, String path) {
    String[] args = {
      "-d", source.getParent().toString(), "-cp", path, "-processorpath", path, source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isEqualTo(0);
  }
}
