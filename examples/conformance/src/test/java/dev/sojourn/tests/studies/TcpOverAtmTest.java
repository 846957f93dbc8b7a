package dev.sojourn.tests.studies;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import dev.sojourn.examples.atm.TcpOverAtmSimulator;
import org.junit.jupiter.api.Test;

class TcpOverAtmTest {
  /** A segment's 9,140 bytes of payload take 192 cells of 53 bytes. */
  private static final double PAYLOAD_SHARE = 9140.0 / (192 * 53);

  @Test
  void burstsOverflowTheSlowLinkAndThroughputCollapses() {
    Results results = TcpOverAtmSimulator.experiment().replications(2).run();
    assertThat(results.mean("forward.port.drops")).isGreaterThan(0);
    assertThat(results.mean("sender.timeouts.count")).isGreaterThan(10);
    assertThat(results.mean("receiver.bits.rate")).isGreaterThan(0);
    assertThat(results.mean("receiver.bits.rate")).isLessThan(45.0 / 10);
  }

  @Test
  void bufferThatHoldsTheWindowFillsTheSlowLink() {
    assertFills(45, briefly().set("forward.port.capacity", 7 * 192));
  }

  @Test
  void slowerAccessLinkIsFaster() {
    assertFills(45, briefly().set("forward.accessMbps", 45));
  }

  private static Experiment briefly() {
    return TcpOverAtmSimulator.experiment().warmup(1e6).until(3e6).replications(1);
  }

  private static void assertFills(double mbps, Experiment experiment) {
    Results results = experiment.run();
    assertThat(results.mean("forward.port.drops")).isEqualTo(0);
    assertThat(results.mean("sender.timeouts.count")).isEqualTo(0);
    assertThat(results.mean("receiver.bits.rate")).isWithin(0.1).of(mbps * PAYLOAD_SHARE);
  }
}
