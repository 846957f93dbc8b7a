package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.project.Page;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves each file of the tutorial, types each command, and looks for the output that it shows. */
class TutorialIT {
  @TempDir Path folder;

  @Test
  void goesAsWritten() throws IOException {
    Files.copy(Path.of(System.getProperty("sojourn.jar")), folder.resolve("sojourn.jar"));
    String printed = "";
    int outputs = 0;
    for (Page.Block block : new Page(Folders.ROOT.resolve("docs/tutorial.md")).blocks()) {
      switch (block.language()) {
        case "java" -> Folders.write(folder, block.className() + ".java", block.text());
        case "sh" -> printed = String.join("", block.text().lines().map(this::type).toList());
        default -> {
          assertWithMessage(printed)
              .that(spaced(printed))
              .containsAtLeastElementsIn(spaced(block.text()))
              .inOrder();
          outputs++;
        }
      }
    }
    assertThat(outputs).isAtLeast(4);
  }

  private String type(String line) {
    List<String> words =
        List.of(line.replace(":.", File.pathSeparator + ".").replace("'", "").split(" +"));
    List<String> arguments = words.subList(1, words.size());
    Outcome outcome =
        words.get(0).equals("javac")
            ? Jdk.OWN.javac(folder, arguments)
            : Jdk.OWN.java(folder, arguments);
    return outcome.succeeded().out() + outcome.err();
  }

  /** The widths of the columns are no part of the lesson. */
  private static List<String> spaced(String text) {
    return Stream.of(text.split("\n+")).map(line -> line.strip().replaceAll(" +", " ")).toList();
  }
}
