package dev.sojourn.internal.station;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class VirtualTimeTest {
  private final VirtualTime time = new VirtualTime();

  @Test
  void integratesItsSpeed() {
    time.setSpeed(0.5, 2);
    time.setSpeed(4, 6);
    assertThat(time.at(7)).isEqualTo(8);
    assertThat(time.when(12)).isEqualTo(8);
  }

  @Test
  void atSpeedZeroOnlyWhatIsReachedFallsDue() {
    time.setSpeed(0, 3);
    assertThat(time.at(100)).isEqualTo(3);
    assertThat(time.when(3)).isEqualTo(3);
    assertThat(time.when(3.5)).isPositiveInfinity();
  }

  @Test
  void equalResidualsEndAtExactlyOneTime() {
    time.setSpeed(1.0 / 3, 0.1);
    double end = time.when(0.7);
    time.reach(0.7, end);
    time.setSpeed(1.0 / 2, end);
    assertThat(time.when(0.7)).isEqualTo(end);
  }
}
