package dev.sojourn.internal.experiment.stats;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Results.Bin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadTest {
  private final Student student = new Student(0.999);

  @ParameterizedTest
  @CsvSource({"0, 1", "1e9, 1", "-5, 1e-7", "0, 1e200"})
  void quantilesKeepTheirRankWhereverTheValuesLie(double centre, double scale) {
    SplittableRandom random = new SplittableRandom(1);
    double[] values = new double[100_000];
    Arrays.setAll(values, i -> centre + scale * random.nextGaussian());
    Spread spread = spread(values);
    Arrays.sort(values);
    for (double p : new double[] {0.001, 0.25, 0.5, 0.99}) {
      int rank = (int) (p * values.length);
      assertThat(spread.quantile(p).mean()).isAtLeast(values[rank - 25]);
      assertThat(spread.quantile(p).mean()).isAtMost(values[rank + 25]);
    }
    assertThat(spread.extreme(false).mean()).isEqualTo(values[0]);
    assertThat(spread.extreme(true).mean()).isEqualTo(values[values.length - 1]);
    assertThat(spread.histogram().stream().mapToDouble(bin -> bin.share().mean()).sum())
        .isWithin(1e-9)
        .of(1);
  }

  @Test
  void aFewValuesAreExact() {
    Spread spread = spread(new double[] {1e9 + 4, 1e9 + 1, 1e9 + 3, 1e9 + 2, 1e9 + 5});
    assertThat(spread.quantile(0.6).mean()).isEqualTo(1e9 + 3);
    assertThat(spread.quantile(0.6).halfWidth()).isNaN();
    assertThat(spread.deviation().mean()).isWithin(1e-12).of(Math.sqrt(2.5));
  }

  @Test
  void wholeNumbersGetABinEach() {
    List<Bin> bins = spread(new double[] {0, 2, 2, 2}).histogram();
    assertThat(bins.stream().map(Bin::from).toList()).containsExactly(0.0, 1.0, 2.0).inOrder();
    assertThat(bins.stream().map(bin -> bin.share().mean()).toList())
        .containsExactly(0.25, 0.0, 0.75)
        .inOrder();
  }

  @Test
  void aSketchDoesNotGrowWithItsValues() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Sketch sketch = new Sketch();
    for (int i = 0; i < 1_000_000; i++) {
      sketch.add(Double.longBitsToDouble(random.nextLong()), 1);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sketch);
    }
    assertThat(bytes.size()).isLessThan(200_000);
  }

  private Spread spread(double[] values) {
    List<Sketch> sections = IntStream.range(0, 8).mapToObj(i -> new Sketch()).toList();
    for (int i = 0; i < values.length; i++) {
      sections.get(i % 8).add(values[i], 1);
    }
    return new Spread(sections, student);
  }
}
