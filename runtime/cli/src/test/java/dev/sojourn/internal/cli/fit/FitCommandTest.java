package dev.sojourn.internal.cli.fit;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class FitCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text).toString();
  }

  private void run(String... args) throws IOException {
    FitCommand command = new FitCommand();
    new CommandLine(command)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .parseArgs(args);
    assertThat(command.call()).isEqualTo(0);
  }

  @Test
  void oneColumnNeedsNoOption() throws IOException {
    run(
        file(
            new Random(1)
                .doubles(500, 2, 6)
                .mapToObj(x -> x + "\n")
                .collect(Collectors.joining())));
    assertThat(out.toString()).contains("column 1: 500 values");
    assertThat(out.toString())
        .containsMatch("(?m)^dist = \"uniform\\(min=2\\.0\\d*, max=5\\.9\\d*\\)\"$");
  }

  @Test
  void severalColumnsAreListed() {
    BadInput refusal = assertThrows(BadInput.class, () -> run(file("wait,size\n1,2\n3,4\n")));
    assertThat(refusal).hasMessageThat().contains("\"wait\", \"size\"");
  }

  @Test
  void jsonHasTheVerdictsAndWarningsStayOffIt() throws IOException {
    String path = file("day;n\n01/04/2024;1\n02/04/2024;1\n04/04/2024;1\n");
    run(path + "?dates=dmy", "--column", "day", "--format", "json");
    Map<String, String> json = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out.toString())) {
      while (parser.nextToken() != null) {
        json.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
      }
    }
    assertThat(json).containsAtLeast("/format", "1", "/gaps", "true", "/mean", "129600.0");
    assertThat(json).containsEntry("/fits/0/chiSquare/pValue", "null");
    assertThat(err.toString()).contains("warning: " + json.get("/warnings/0"));
  }

  @Test
  void gapsOfNumbersAreAskedFor() throws IOException {
    run(file("t\n0.1\n0.2\n0.3\n0.4\n"), "--gaps");
    assertThat(out.toString()).contains("not Poisson");
    assertThat(out.toString()).contains("dist = \"const(value=0.1)\"");
  }

  @Test
  void anUnknownFormatIsRefused() {
    assertThrows(BadInput.class, () -> run(file("1\n2\n"), "--format", "xml"));
  }
}
