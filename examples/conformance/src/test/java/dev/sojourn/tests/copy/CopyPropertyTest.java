package dev.sojourn.tests.copy;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy, its original and an undisturbed run agree digit for digit. */
class CopyPropertyTest {
  @Test
  void forRandomModelsAtRandomTimes(@TempDir Path folder) throws IOException {
    StringBuilder rows = new StringBuilder("at;size\n");
    for (int i = 1; i < 25; i++) {
      rows.append(2.25 * i).append(';').append(i).append('\n');
    }
    Path trace = Files.writeString(folder.resolve("referrals.csv"), rows);
    SplittableRandom random = new SplittableRandom(1);
    for (int model = 0; model < 120; model++) {
      Experiment experiment =
          HospitalSimulator.experiment()
              .seed(model)
              .set("Referral.trace", trace)
              .set("style", random.nextInt(125))
              .set("scanner.discipline", Discipline.values()[model % Discipline.values().length])
              .set("scanner.servers", 1 + random.nextInt(3))
              .generator(model % 7 == 0 ? "mrg32k3a" : "xoshiro256++");
      if (model % 4 == 0) {
        experiment.set("scanner.uptime", "exp(mean=9)").set("scanner.downtime", "const(1)");
      }
      if (model % 6 == 0) {
        experiment.mode(Mode.STEP).step(0.05);
      }
      Map<String, Double> undisturbed = finish(HospitalSimulator.start(experiment));
      assertThat(undisturbed.get("Patient.lifetime")).isGreaterThan(0);

      Run<Hospital> original = HospitalSimulator.start(experiment);
      original.advanceTo(random.nextDouble(40));
      Run<Hospital> copy = original.copy();
      for (int steps = random.nextInt(20); steps > 0; steps--) {
        copy.step();
      }
      Run<Hospital> copyOfCopy = copy.copy();
      assertThat(finish(copy.branch(1))).isNotEqualTo(undisturbed);
      for (Run<Hospital> run : List.of(copy, original, copyOfCopy)) {
        assertWithMessage("model " + model).that(finish(run)).isEqualTo(undisturbed);
      }
      assertThat(copy.model()).isNotSameInstanceAs(original.model());
    }
  }

  private static Map<String, Double> finish(Run<?> run) {
    run.advanceTo(Double.POSITIVE_INFINITY);
    Map<String, Double> metrics = new TreeMap<>();
    run.metrics().forEach(name -> metrics.put(name, run.metric(name)));
    return metrics;
  }
}
