package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamsTest {
  @Model(until = 200, replications = 1)
  static class Small {
    @Source(dist = "exp", rate = 1, to = "desk")
    static class Job extends Entity {}

    @Service(dist = "exp", rate = 2)
    Station<Job> desk;
  }

  @Model(until = 200, replications = 1)
  static class Grown {
    @Source(dist = "exp", rate = 3)
    void chatter(Rng rng) {
      rng.uniform();
    }

    @Source(dist = "exp", rate = 1, to = "desk")
    static class Job extends Entity {}

    @Queue(servers = 3)
    @Service(dist = "exp", rate = 2)
    @Route(
        value = {"desk", "exit"},
        weights = {1, 2})
    Station<Job> desk;
  }

  @Test
  void arrivalsStayWhenTheRestOfTheModelChanges() {
    List<Double> arrivals = arrivals(SmallSimulator.experiment());
    assertThat(arrivals.size()).isGreaterThan(100);
    assertThat(arrivals(SmallSimulator.experiment().set("desk.servers", 4))).isEqualTo(arrivals);
    assertThat(arrivals(GrownSimulator.experiment())).isEqualTo(arrivals);
    assertThat(arrivals(SmallSimulator.experiment().seed(2))).containsNoneIn(arrivals);
  }

  @Test
  void threadsChangeNoDigit() {
    Experiment experiment = GrownSimulator.experiment().replications(40);
    assertThat(experiment.threads(7).run().point().metrics())
        .isEqualTo(experiment.threads(1).run().point().metrics());
  }

  private static List<Double> arrivals(Experiment experiment) {
    List<Double> times = new ArrayList<>();
    experiment.listen(EventFilter.all().withSources("Job"), e -> times.add(e.time())).run();
    return times;
  }
}
