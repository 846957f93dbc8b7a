package dev.sojourn.benchmarks.rare;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Results;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates three losses of about 1e-12, which have exact answers, on one thread. The name of a
 * loss picks it alone, a precision such as 15% takes the place of 10%, and a number of seeds counts
 * how often the interval covers.
 */
public final class RareLosses {
  private RareLosses() {}

  private record Loss(String name, Experiment experiment, String metric, double exact) {}

  private static List<Loss> losses() {
    return List.of(
        new Loss(
            "M/M/1/K",
            FiniteBufferSimulator.experiment().set("link.capacity", 39),
            "link.loss",
            9.094947e-13),
        new Loss(
            "M/D/1/K",
            FiniteBufferSimulator.experiment()
                .set("Packet.rate", 0.8)
                .set("link.dist", "const")
                .set("link.capacity", 60),
            "link.loss",
            1.581661e-12),
        new Loss(
            "slotted",
            TwoInputsSimulator.experiment().set("capacity", 32).importance("cells"),
            "lost",
            1.343072e-12));
  }

  public static void main(String[] args) {
    List<Loss> named = new ArrayList<>();
    double precision = 0.1;
    int seeds = 0;
    for (String word : args) {
      if (word.endsWith("%")) {
        precision = Double.parseDouble(word.replace("%", "")) / 100;
      } else if (!named.addAll(losses().stream().filter(loss -> loss.name.equals(word)).toList())) {
        seeds = Integer.parseInt(word);
      }
    }
    for (Loss loss : named.isEmpty() ? losses() : named) {
      Experiment experiment =
          loss.experiment
              .rare(loss.metric)
              .metrics(loss.metric)
              .precision(loss.metric, precision)
              .threads(1);
      if (seeds == 0) {
        long began = System.nanoTime();
        Estimate estimate = experiment.run().estimate(loss.metric);
        System.out.printf(
            "%s %.3g +/- %.2g (exact %.3g), %d repeats, %.1f s%n",
            loss.name,
            estimate.mean(),
            estimate.halfWidth(),
            loss.exact,
            estimate.n(),
            (System.nanoTime() - began) / 1e9);
      } else {
        cover(loss, experiment, seeds);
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
      if (seed % 20 == 0 || seed == seeds) {
        System.out.printf(
            "%s: %d of %d cover, %d warn, mean/exact %.3f%n",
            loss.name, covered, seed, warned, sum / seed / loss.exact);
      }
    }
  }
}
