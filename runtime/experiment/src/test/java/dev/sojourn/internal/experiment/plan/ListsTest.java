package dev.sojourn.internal.experiment.plan;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import org.junit.jupiter.api.Test;

class ListsTest {
  @Test
  void quotesAndBracketsKeepAnItemWhole() {
    assertThat(Lists.split("'a, b', \"it's, c\",f(x='1),', y=2), d'Arc.csv,''"))
        .containsExactly("a, b", "it's, c", "f(x='1),', y=2)", "d'Arc.csv", "")
        .inOrder();
  }

  @Test
  void aQuoteMustClose() {
    assertThat(assertThrows(BadInput.class, () -> Lists.split("a,'b,c")))
        .hasMessageThat()
        .contains("never closes");
  }

  @Test
  void aSettingMayQuoteItsValueOrAllOfItself() {
    assertThat(Lists.settings("--scenario", "a='1 for 2, 3 for 4', \"b=x,y\", c=exp(rate=2)"))
        .containsExactly("a", "1 for 2, 3 for 4", "b", "x,y", "c", "exp(rate=2)");
    assertThat(
            assertThrows(BadInput.class, () -> Lists.settings("--scenario", "a=1 for 2, 3 for 4")))
        .hasMessageThat()
        .contains("in quotes");
  }

  @Test
  void aSweepThatCouldBeOneScheduleIsRefusedWithBothReadings() {
    assertThat(assertThrows(BadInput.class, () -> Lists.sweep("a.shifts", "1 for 720, 2 for 720")))
        .hasMessageThat()
        .contains("\"1 for 720, 2 for 720\" for one, or \"1 for 720\",\"2 for 720\" for a point");
  }

  @Test
  void schedulesAreSweptInQuotesOrWithSemicolons() {
    assertThat(Lists.sweep("s", "'1 for 7, 2 for 7','3 for 9'"))
        .containsExactly("1 for 7, 2 for 7", "3 for 9");
    assertThat(Lists.sweep("s", "1 for 7; 2 for 7, 3 for 9"))
        .containsExactly("1 for 7; 2 for 7", "3 for 9");
  }

  @Test
  void aRangeMayHaveUnits() {
    assertThat(Lists.sweep("x", "0:1h:0.5h,10/h:20/h:10/h,90s:2min:0.5min"))
        .containsExactly("0h", "0.5h", "1h", "10/h", "20/h", "90s", "120s")
        .inOrder();
    assertThrows(BadInput.class, () -> Lists.sweep("x", "1:2h:1h"));
  }

  @Test
  void onlyBareNumbersWithColonsAreARange() {
    assertThat(Lists.sweep("x", "1:3:1,'4:5:1',2027-01-04T08:00,2 on Sat 08:00-12:00"))
        .containsExactly("1", "2", "3", "4:5:1", "2027-01-04T08:00", "2 on Sat 08:00-12:00")
        .inOrder();
  }
}
