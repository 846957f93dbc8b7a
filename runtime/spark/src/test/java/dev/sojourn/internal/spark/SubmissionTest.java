package dev.sojourn.internal.spark;

import static com.google.common.truth.Truth.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** What needs no cluster. There is no master here, so asking for one would fail. */
class SubmissionTest {
  private static final String LINK = "dev.sojourn.spark.LinkSimulator";

  @Test
  void helpStartsNoCluster() {
    assertThat(printed(0, "--help")).contains("spark-submit --jars");
    assertThat(printed(0, LINK, "--help")).contains("--replications");
  }

  @Test
  void aModelMayBeNamedInPlaceOfItsSimulator() {
    assertThat(printed(0, "dev.sojourn.spark.Link", "describe")).contains("Packet.rate");
  }

  @Test
  void mistakesAreExplained() {
    assertThat(printed(2)).contains("the simulator's class must come before its options");
    assertThat(printed(2, "--seed", "2", LINK)).contains("must come before its options");
    assertThat(printed(2, "LinkSimulator")).contains("no class is named \"LinkSimulator\"");
    assertThat(printed(2, "java.lang.String")).contains("java.lang.String is not a simulator");
    assertThat(printed(2, LINK, "--sed", "2")).contains("did you mean \"--seed\"");
    assertThat(printed(2, LINK)).contains("start this with spark-submit");
  }

  private static String printed(int code, String... args) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text, true);
    assertThat(Submission.run(args, both, both)).isEqualTo(code);
    return text.toString();
  }
}
