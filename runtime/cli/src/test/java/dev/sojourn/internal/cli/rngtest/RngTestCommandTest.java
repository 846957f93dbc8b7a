package dev.sojourn.internal.cli.rngtest;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class RngTestCommandTest {
  @Test
  void theTableGivesPValuesAndAPlainVerdict() throws IOException {
    String table = run("RANDU");
    assertThat(table).contains("first states: 65539, 393225, 1769499");
    assertThat(table).containsMatch("serial 2D .* 0\\.\\d{4}  pass");
    assertThat(table).containsMatch("serial 3D .* <1e-15  fail");
    assertThat(table).contains("The period is 536870912, the longest possible with c = 0.");
    assertThat(table).contains("Fails: serial 3D");
  }

  @Test
  void jsonHasAVersionAndThePeriod() throws IOException {
    Map<String, String> fields = new HashMap<>();
    String text =
        run("lcg(a=17, c=1, m=250)", "--format", "json", "--samples", "2000", "--dimensions", "2");
    try (JsonParser json = new JsonFactory().createParser(text)) {
      while (json.nextToken() != null) {
        if (json.currentToken().isScalarValue()) {
          fields.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
    assertThat(fields)
        .containsAtLeast(
            "/format",
            "1",
            "/states/0",
            "18",
            "/values/0",
            "0.072",
            "/tests/3/name",
            "poker",
            "/period/length",
            "100",
            "/period/full",
            "false",
            "/verdict",
            "fail");
  }

  @Test
  void theSeedIsTheTextbookOne() throws IOException {
    assertThat(run("mrg32k3a", "--seed", "12345", "--samples", "2000"))
        .contains("first values: 0.1270111220, 0.3185275654, 0.3091860156");
  }

  @Test
  void badInputIsRefused() {
    assertThrows(BadInput.class, () -> run("minstd", "--seed", "0"));
    assertThrows(BadInput.class, () -> run("minstd", "--format", "csv"));
    assertThrows(BadInput.class, () -> run("minst"));
  }

  private static String run(String... arguments) throws IOException {
    RngTestCommand command = new RngTestCommand();
    StringWriter out = new StringWriter();
    new CommandLine(command).setOut(new PrintWriter(out)).parseArgs(arguments);
    assertThat(command.call()).isEqualTo(0);
    return out.toString();
  }
}
