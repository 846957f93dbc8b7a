package dev.sojourn.tests.studies;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import dev.sojourn.examples.radio.PureAlohaSimulator;
import dev.sojourn.examples.radio.SlottedAlohaSimulator;
import dev.sojourn.examples.radio.WirelessCellSimulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadioTest {
  private static final double SLOT = 9;
  private static final double EXCHANGE = 330;
  private static final double BITS = 12_000;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 1, 2})
  void alohaCarriesWhatTheorySays(double load) {
    assertCovers(
        PureAlohaSimulator.experiment().set("Frame.rate", load).until(30_000),
        "carried.rate",
        load * Math.exp(-2 * load));
    assertCovers(
        SlottedAlohaSimulator.experiment().set("frame.rate", load).until(30_000),
        "carried.rate",
        load * Math.exp(-load));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.5})
  void loneStationIsARenewalProcess(double loss) {
    assertCovers(cell(1, loss), "bits.rate", saturation(1, loss));
  }

  /** The fixed point takes collisions as independent and lets a busy spell count as a slot. */
  @ParameterizedTest
  @CsvSource({"5, 0", "10, 0.1", "20, 0.3"})
  void cellIsNearBianchisApproximation(int stations, double loss) {
    double expected = saturation(stations, loss);
    assertThat(cell(stations, loss).run().mean("bits.rate")).isWithin(0.04 * expected).of(expected);
  }

  private static Experiment cell(int stations, double loss) {
    return WirelessCellSimulator.experiment()
        .set("station.copies", stations)
        .set("frameLoss", loss)
        .until(4_000_000);
  }

  private static double saturation(int stations, double loss) {
    double sends = 0.1;
    for (int round = 0; round < 1000; round++) {
      double fails = 1 - (1 - loss) * Math.pow(1 - sends, stations - 1);
      double attempts = 0;
      double slots = 0;
      for (int stage = 0; stage < 7; stage++) {
        attempts += Math.pow(fails, stage);
        slots += Math.pow(fails, stage) * ((16 << stage) + 1) / 2;
      }
      sends = (sends + attempts / slots) / 2;
    }
    double idle = Math.pow(1 - sends, stations);
    double success = stations * sends * Math.pow(1 - sends, stations - 1) * (1 - loss);
    return success * BITS / (idle * SLOT + (1 - idle) * EXCHANGE);
  }

  private static void assertCovers(Experiment experiment, String metric, double expected) {
    Estimate estimate = experiment.confidence(0.999).replications(20).run().estimate(metric);
    assertThat(estimate.mean()).isWithin(estimate.halfWidth()).of(expected);
    assertThat(estimate.relativeError()).isLessThan(0.06);
  }
}
