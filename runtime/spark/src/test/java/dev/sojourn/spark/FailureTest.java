package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.InputException;
import dev.sojourn.Model;
import dev.sojourn.ModelException;
import dev.sojourn.Param;
import dev.sojourn.Rng;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class FailureTest {
  @Model(until = 100, replications = 400)
  static class Fragile {
    @Param double risk = 0.0002;
    @Param int way = 0;

    /** Holds its model, which cannot be serialized. */
    class Jam extends RuntimeException {
      private static final long serialVersionUID = 1L;

      @Override
      public String getMessage() {
        return "jammed at risk " + risk;
      }
    }

    @Source(dist = "exp", rate = 1)
    void step(Sim sim, Rng rng) {
      if (rng.bernoulli(risk)) {
        switch (way) {
          case 0 -> throw new IllegalStateException("snapped");
          case 1 -> throw new Jam();
          default -> sim.after(-1, () -> {});
        }
      }
    }
  }

  @Test
  void theFirstFailureInOrderComesBackWithItsCause(JavaSparkContext context) {
    ModelException failure =
        Both.failAlike(
            context,
            ModelException.class,
            () -> FragileSimulator.experiment().sweep("risk", 0, 0.0002, 1));
    assertThat(failure).hasMessageThat().containsMatch("snapped\n.*in event step, replication");
    assertThat(failure).hasMessageThat().contains("FailureTest.java");
    assertThat(failure).hasCauseThat().isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anExceptionThatCannotBeSerializedKeepsItsWords(JavaSparkContext context) {
    ModelException failure =
        Both.failAlike(
            context, ModelException.class, () -> FragileSimulator.experiment().set("way", 1));
    assertThat(failure.getCause().toString()).endsWith("$Jam: jammed at risk 2.0E-4");
  }

  @Test
  void aBrokenRule(JavaSparkContext context) {
    Both.failAlike(
        context, ModelException.class, () -> FragileSimulator.experiment().set("way", 2));
  }

  @Test
  void aMistypedParameter(JavaSparkContext context) {
    assertThat(
            Both.failAlike(
                context, InputException.class, () -> FragileSimulator.experiment().set("risc", 1)))
        .hasMessageThat()
        .contains("did you mean \"risk\"");
  }
}
