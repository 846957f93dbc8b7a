package dev.sojourn.internal.cli.describe;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.internal.table.Condition;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.internal.table.MethodName;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.SpeedFactor;
import dev.sojourn.internal.table.Timetable;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaptionsTest {
  @Test
  void aSourceWhoseSpeedVariesIsNotCaptionedByItsLawAlone() {
    assertThat(pace()).isEqualTo("exp(rate=1)");
    assertThat(pace(new Timetable("20 for 8, 0 for 16"))).isEqualTo("rates by a schedule");
    assertThat(pace(new MethodName("demand"))).isEqualTo("varying, exp(rate=1)");
  }

  private static String pace(SpeedFactor... speed) {
    LawText law = new LawText("exp", LawText.Given.RATE, 1);
    Routine routine = new Routine(Routine.Action.CREATE, "Call");
    return Captions.pace(
        new SourceRow("Call", SourceKind.SOURCE, law, Condition.ALWAYS, List.of(speed), routine),
        "exp(rate=1)");
  }
}
