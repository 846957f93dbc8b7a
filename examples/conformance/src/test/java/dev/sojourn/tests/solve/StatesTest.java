package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import dev.sojourn.Model;
import dev.sojourn.OnStart;
import dev.sojourn.OnTick;
import dev.sojourn.Rng;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.StateTable;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatesTest {
  @Model(until = 10)
  static class Dice {
    enum Light {
      RED,
      GREEN
    }

    @State Light light = Light.RED;
    @State int pips;

    @OnStart
    void begin(Rng rng) {
      light = rng.bernoulli(0.25) ? Light.GREEN : Light.RED;
    }

    @Source(dist = "uniform(min=1, max=2)", speed = "pace")
    void roll(Rng rng) {
      pips = rng.uniformInt(0, 1) + rng.binomial(1, 0.1);
    }

    @Source(dist = "const", mean = 3, when = "isRed")
    void change() {
      light = Light.GREEN;
    }

    boolean isRed() {
      return light == Light.RED;
    }

    double pace() {
      return isRed() ? 0 : 2.5;
    }
  }

  private static int number(StateTable table, Map<String, String> state) {
    return IntStream.range(0, table.size())
        .filter(x -> table.state(x).equals(state))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void anyLawsWithGuardsSpeedsAndRandomJumps() {
    StateTable table = DiceSimulator.experiment().states();
    assertThat(table.size()).isEqualTo(4);
    int red = number(table, Map.of("light", "RED", "pips", "0"));
    int green = number(table, Map.of("light", "GREEN", "pips", "0"));
    assertThat(table.probability(red)).isEqualTo(0.75);
    assertThat(table.active(red))
        .containsExactly(
            new StateTable.Active(
                "change", "const(mean=3)", 1, 1, new TreeMap<>(Map.of(green, 1.0))),
            new StateTable.Active("roll", "uniform(min=1, max=2)", 1, 0, new TreeMap<>()));
    assertThat(table.active(green)).hasSize(1);
    StateTable.Active roll = table.active(green).get(0);
    assertThat(roll.speed()).isEqualTo(2.5);
    double[] expected = {0.45, 0.5, 0.05};
    for (int pips = 0; pips < 3; pips++) {
      int to = number(table, Map.of("light", "GREEN", "pips", "" + pips));
      assertThat(roll.jumps().get(to)).isWithin(1e-14).of(expected[pips]);
    }
  }

  @Test
  void routeWeightsAreJumps() {
    StateTable table =
        ClosedSimulator.experiment().set("cpu.dist", "lognormal(mean=1, sd=1)").states();
    assertThat(table.size()).isEqualTo(21);
    assertThat(table.active(0).get(0).jumps())
        .containsExactly(
            number(table, Map.of("cpu", "4", "fast", "1", "slow", "0")), 0.75,
            number(table, Map.of("cpu", "4", "fast", "0", "slow", "1")), 0.25);
  }

  @Model(until = 10, step = 1)
  static class Slotted {
    @State int cells;

    @OnTick
    void slot(Rng rng) {
      cells = Math.min(2, Math.max(0, cells - 1) + rng.binomial(2, 0.5));
    }
  }

  @Test
  void aTickIsASourceWithAConstantLaw() {
    StateTable table = SlottedSimulator.experiment().states();
    assertThat(table.size()).isEqualTo(3);
    assertThat(table.active(0).get(0).law()).isEqualTo("const(value=1)");
    assertThat(table.active(0).get(0).jumps().get(0)).isWithin(1e-14).of(0.25);
    assertThat(SolveChecks.refusal(SlottedSimulator.experiment())).contains("slot");
  }
}
