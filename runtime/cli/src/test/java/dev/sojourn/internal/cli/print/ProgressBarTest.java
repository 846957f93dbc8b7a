package dev.sojourn.internal.cli.print;

import static com.google.common.truth.Truth.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private double now;

  @Test
  void showsTheTimeLeftFromThePaceOfThisRunAndThenClearsItself() {
    String line = "[##################------------] 60%, 1 min 20 s left";
    assertThat(play(true)).isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }

  @Test
  void clearsTheWholeLineAfterCtrlC() {
    Thread.currentThread().interrupt();
    String shown = play(true);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(shown).endsWith("\r" + " ".repeat(79) + "\r");
  }

  @Test
  void isSilentOffATerminal() {
    assertThat(play(false)).isEmpty();
  }

  private String play(boolean terminal) {
    StringWriter err = new StringWriter();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(err), terminal, () -> now)) {
      bar.accept(0.5);
      now = 19.9;
      bar.accept(0.6);
    }
    return err.toString();
  }
}
