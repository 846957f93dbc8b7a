package dev.sojourn.processor.compilers;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Results;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** HotSpot never compiles a method above 8,000 bytes, however large the model is. */
class LargeModelTest {
  private static final int LIMIT = 8_000;
  private static final int CELLS = 250;
  private static final String CELL =
      """
      @Source(dist = "exp", rate = 0.1, to = "desk#", when = "isOpen#")
      Entity arrive#() { return new Entity(); }
      @Queue(capacity = 5) @Service(dist = "exp", rate = 1) @Route({NEXT, "exit"})
      Station<Entity> desk#;
      @State int served#;
      boolean isOpen#() { return served# < 100; }
      @OnDeparture("desk#") void count#() { served#++; }
      """;

  @Test
  void fiveHundredSourcesAndStations(@TempDir Path folder) throws Exception {
    StringBuilder source =
        new StringBuilder("import dev.sojourn.*; @Model(until = 100) class Large {\n");
    List<String> desks = new ArrayList<>();
    for (int i = 0; i < CELLS; i++) {
      source.append(CELL.replace("#", "" + i).replace("NEXT", "\"desk" + (i + 1) % CELLS + "\""));
      desks.add("\"desk" + i + "\"");
    }
    source.append("@Source(dist = \"exp\", rate = 1) @Route({" + String.join(", ", desks) + "})");
    source.append("Entity spread() { return new Entity(); } @OnStart void start() {} }");
    Path out = folder.resolve("out");
    assertThat(Javac.compile(List.of(Folders.write(folder, "Large.java", source.toString())), out))
        .isEmpty();

    assertThat(lastOffset(out)).isLessThan(LIMIT);
    Results results = Compilers.run(out, "Large");
    assertThat(results.mean("desk249.departures")).isGreaterThan(0);
  }

  /** The greatest offset of an instruction, in the classes that are large enough to matter. */
  private static int lastOffset(Path classes) {
    List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
    Folders.find(classes, ".class").stream()
        .filter(file -> file.toFile().length() > LIMIT)
        .forEach(file -> arguments.add(file.toString()));
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(new String[0]));
    return Pattern.compile("(?m)^ +(\\d+): [a-z]")
        .matcher(listing.toString())
        .results()
        .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
        .max()
        .orElseThrow();
  }
}
