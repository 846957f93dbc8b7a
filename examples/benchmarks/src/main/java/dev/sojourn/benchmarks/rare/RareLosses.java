package dev.sojourn.benchmarks.rare;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Results;
import java.util.List;

/**
 * Estimates losses with exact answers on one thread. With no argument, it times three of about
 * 1e-12 to within 10%. With a number of seeds, it counts how often the interval of 30 repeats
 * covers; a further "1e-9" takes shallower ones.
 */
public final class RareLosses {
  private RareLosses() {}

  private record Loss(String name, Experiment experiment, String metric, double exact) {}

  private static List<Loss> losses(boolean isDeep) {
    return List.of(
        new Loss(
            "M/M/1/K",
            FiniteBufferSimulator.experiment().set("link.capacity", isDeep ? 39 : 29),
            "link.loss",
            isDeep ? 9.094947e-13 : 9.313226e-10),
        new Loss(
            "M/D/1/K",
            FiniteBufferSimulator.experiment()
                .set("Packet.rate", 0.8)
                .set("link.dist", "const")
                .set("link.capacity", isDeep ? 60 : 45),
            "link.loss",
            isDeep ? 1.581661e-12 : 1.013443e-9),
        new Loss(
            "slotted",
            TwoInputsSimulator.experiment().set("capacity", isDeep ? 32 : 24).importance("cells"),
            "lost",
            isDeep ? 1.343072e-12 : 8.821848e-10));
  }

  public static void main(String[] args) {
    for (Loss loss : losses(args.length < 2)) {
      Experiment experiment = loss.experiment.rare(loss.metric).metrics(loss.metric).threads(1);
      if (args.length == 0) {
        long began = System.nanoTime();
        Estimate estimate = experiment.precision(loss.metric, 0.1).run().estimate(loss.metric);
        System.out.printf(
            "%s %.3g +/- %.2g (exact %.3g), %d repeats, %.1f s%n",
            loss.name,
            estimate.mean(),
            estimate.halfWidth(),
            loss.exact,
            estimate.n(),
            (System.nanoTime() - began) / 1e9);
      } else {
        cover(loss, experiment, Integer.parseInt(args[0]));
      }
    }
  }

  private static void cover(Loss loss, Experiment experiment, int seeds) {
    int covered = 0;
    int warned = 0;
    double sum = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Results results = experiment.seed(seed).run();
      Estimate estimate = results.estimate(loss.metric);
      covered += Math.abs(estimate.mean() - loss.exact) <= estimate.halfWidth() ? 1 : 0;
      warned += results.point().warnings().isEmpty() ? 0 : 1;
      sum += estimate.mean();
    }
    System.out.printf(
        "%s: %d of %d cover, %d warn, mean/exact %.3f%n",
        loss.name, covered, seeds, warned, sum / seeds / loss.exact);
  }
}
