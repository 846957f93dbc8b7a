package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.solve.SolveChecks.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import dev.sojourn.Entity;
import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Lifecycle;
import dev.sojourn.Model;
import dev.sojourn.ModelException;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Rng;
import dev.sojourn.Service;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.StateLaw;
import dev.sojourn.Station;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  /** A two-state model with one misdeed, chosen by number. */
  @Model(until = 10)
  static class Misdeeds {
    static final StringBuilder TEXT = new StringBuilder();
    static int hidden;
    @Param int which;
    @Param double level = 1;
    final int[] table = {0};
    @State boolean up;

    @Source(dist = "exp", rate = 1)
    void flip(Sim sim, Rng rng) {
      up = !up;
      switch (which) {
        case 1 -> late(sim);
        case 2 -> continuous(rng);
        case 3 -> sim.after(1, () -> up = false);
        case 4 -> sim.stop();
        case 5 -> level = 2;
        case 6 -> table[0] ^= 1;
        case 7 -> hidden++;
        case 8 -> endless(rng);
        case 9 -> cycle(rng);
        case 10 -> up = Elsewhere.next();
        case 11 -> up = TEXT.append('x').length() % 3 != 0;
        default -> {}
      }
    }

    void late(Sim sim) {
      up |= sim.now() > 1e6;
    }

    void continuous(Rng rng) {
      up = rng.uniform() < 0.3;
    }

    void endless(Rng rng) {
      up = rng.poisson(1) > 0;
    }

    void cycle(Rng rng) {
      up = rng.draw("cycle(0, 1)") > 0;
    }
  }

  static final class Elsewhere {
    static int calls;

    static boolean next() {
      return ++calls % 3 != 0;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, Misdeeds.flip reads the clock",
    "2, by uniform()",
    "3, sim.after is pending",
    "4, flip stops the run",
    "5, Misdeeds.level changes",
    "6, Misdeeds.table changes",
    "7, Misdeeds.hidden changes",
    "8, by poisson()",
    "9, flip draws from a sequence or a cycle",
    "10, Elsewhere.calls changes",
    "11, acts differently each time"
  })
  void whatTheStateDoesNotHoldIsRefused(int which, String reason) {
    assertThat(refusal(MisdeedsSimulator.experiment().set("which", which))).contains(reason);
  }

  @Test
  void withoutAMisdeedItIsSolved() {
    SolveChecks.nineDigits(MisdeedsSimulator.experiment().solve(), "up", 0.5);
  }

  @Model(until = 10)
  static class OwnDice {
    @State boolean up;

    @Source(dist = "exp", rate = 1)
    void flip() {
      up = !up && Math.random() > 1e-6;
    }
  }

  @Test
  void randomNumbersFromElsewhere() {
    assertThat(refusal(OwnDiceSimulator.experiment())).contains("OwnDice.flip calls Math.random");
  }

  @Test
  void anotherLaw() {
    assertThat(refusal(LinkSimulator.experiment().set("link.dist", "const(value=1)")))
        .contains("link has the law const(value=1)");
    assertThat(
            refusal(
                LinkSimulator.experiment()
                    .sweep("Packet.dist", "exp(rate=1),uniform(min=0, max=1)")))
        .startsWith("at Packet.dist=uniform(min=0, max=1): ");
  }

  @Test
  void batchesInACycle() {
    assertThat(refusal(NetworkSimulator.experiment().set("Rush.batch", "cycle(1, 2)")))
        .contains("Rush");
  }

  @Model(until = 10)
  static class Living {
    @Source(dist = "exp", rate = 1)
    class Guest extends Entity {
      @Lifecycle
      void stay(Rng rng) {
        hold(rng.expMean(1));
      }
    }
  }

  @Test
  void aProcess() {
    assertThat(refusal(LivingSimulator.experiment())).containsMatch("Guest.* is a process");
  }

  @Model(until = 10)
  static class Counting {
    int served;

    @Source(dist = "exp", rate = 1)
    void serve() {
      served++;
    }
  }

  @Model(until = 10)
  static class Marked {
    @Source(dist = "exp", rate = 1, to = "desk")
    static class Form extends Entity {
      int stamps;
    }

    @Queue(capacity = 2)
    @Service(dist = "exp", rate = 1)
    Station<Form> desk;
  }

  @Test
  void mutableFields() {
    assertThat(refusal(CountingSimulator.experiment())).contains("served is a mutable field");
    assertThat(refusal(MarkedSimulator.experiment())).contains("Form.stamps is a mutable field");
  }

  @Model(until = 10)
  static class Ruin {
    @State int purse = 1;

    @Source(dist = "exp", rate = 1, when = "playing")
    void bet(Rng rng) {
      purse += rng.bernoulli(0.5) ? 1 : -1;
    }

    boolean playing() {
      return purse > 0 && purse < 4;
    }
  }

  @Test
  void severalClosedClassesHaveALawOnlyAtATime() {
    assertThat(refusal(RuinSimulator.experiment()))
        .containsMatch("2 closed classes.*purse=[04].*purse=[04]");
    StateLaw law = RuinSimulator.experiment().solveAt(500).point().law();
    SolveChecks.nineDigits("won", law.probability(x -> x.get("purse").equals("4")), 0.25);
  }

  @Test
  void tooManyStates() {
    assertThat(refusal(LinkSimulator.experiment().set("link.capacity", "unlimited")))
        .containsMatch("link.*two million states|two million states.*link");
  }

  @Test
  void aSimulationThatNeedsTheSolverIsRefusedToo() {
    for (Experiment experiment :
        List.of(RuinSimulator.experiment().exact(), RuinSimulator.experiment().steadyStart())) {
      assertThat(assertThrows(InputException.class, experiment::run))
          .hasMessageThat()
          .contains("closed classes");
    }
  }

  @Model(until = 10)
  static class Failing {
    @State int n;

    @Source(dist = "exp", rate = 1)
    void step() {
      n = 1 + n + 0 / (2 - n);
    }
  }

  @Test
  void aFailureNamesItsState() {
    assertThat(assertThrows(ModelException.class, FailingSimulator.experiment()::solve))
        .hasMessageThat()
        .contains("in step from the state {n=2}");
  }
}
