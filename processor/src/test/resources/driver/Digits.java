package driver;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;

/** Prints every metric of a short run of each simulator named, as the bits of its estimate. */
public final class Digits {
  private Digits() {}

  public static void main(String[] simulators) throws ReflectiveOperationException {
    for (String name : simulators) {
      var experiment = (Experiment) Class.forName(name).getMethod("experiment").invoke(null);
      try {
        var point = experiment.warmup(0).until(50).replications(2).run().point();
        System.out.println(name + " ran " + point.events() + " events");
        point
            .metrics()
            .forEach(
                (metric, estimate) ->
                    System.out.printf("%s %s %a %a%n", name, metric, estimate.mean(), estimate.halfWidth()));
      } catch (InputException e) {
        System.out.println(name + " refused: " + e.getMessage());
      }
    }
  }
}
