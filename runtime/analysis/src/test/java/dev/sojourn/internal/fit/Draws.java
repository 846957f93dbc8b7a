package dev.sojourn.internal.fit;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.internal.data.ColumnValues;
import dev.sojourn.internal.data.DataReader;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Laws;
import dev.sojourn.internal.random.Randomness;
import dev.sojourn.internal.random.Sampler;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Seeded data for the tests of fitting. */
final class Draws {
  private Draws() {}

  static Law law(String dist) {
    return Laws.parse(dist, name -> OptionalDouble.empty(), new DataReader(Storage.LOCAL));
  }

  static double[] of(String dist, int count) {
    return of(dist, count, 0);
  }

  static double[] of(String dist, int count, int replication) {
    Sampler sampler = law(dist).sampler(Randomness.of(1).streams(replication, false).stream("x"));
    return DoubleStream.generate(sampler::next).limit(count).toArray();
  }

  static FitResult fit(double[] values) {
    return Fitter.fit("t.csv", new ColumnValues("x", values, false, false));
  }

  static FitResult fitGaps(double[] gaps) {
    return Fitter.fit("t.csv", new ColumnValues("x", gaps, true, false));
  }

  static FittedLaw family(FitResult findings, String family) {
    return findings.fits().stream().filter(f -> f.family().equals(family)).findAny().orElseThrow();
  }

  static void assertAllAreDelays(FitResult findings) {
    for (FittedLaw fit : findings.fits()) {
      assertWithMessage(fit.dist()).that(law(fit.dist()).negativeShare()).isEqualTo(0.0);
    }
  }
}
