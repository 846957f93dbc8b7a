package dev.sojourn.tests.oracle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.Experiment;
import dev.sojourn.tests.oracle.Scheme.Firing;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class OracleTest {
  private static final int SEEDS = 120;
  // Short enough that halved residuals stay exact in a double.
  private static final double UNTIL = 24;

  @Test
  void comparedLoopFollowsTheTextbook() {
    int ties = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      ties += compare(ComparedSimulator.experiment(), seed, new int[] {0, 0, -1});
    }
    assertThat(ties).isGreaterThan(SEEDS);
  }

  @Test
  void treeFollowsTheTextbook() {
    compareFamilies(size -> TreeSimulator.experiment().set("site.copies", size));
  }

  @Test
  void declaredReadsAndWritesFollowTheTextbook() {
    compareFamilies(size -> LocalSimulator.experiment().set("site.copies", size));
  }

  @Test
  void observedLoopFollowsTheTextbook() {
    compareFamilies(size -> LocalSimulator.experiment().set("site.copies", size).listen(e -> {}));
  }

  private static void compareFamilies(IntFunction<Experiment> form) {
    int ties = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      int size = 1 + seed % 23;
      ties += compare(form.apply(size), seed, new int[size]);
    }
    assertThat(ties).isGreaterThan(SEEDS);
  }

  /** Returns how many events shared their instant with the one before. */
  private static int compare(Experiment form, int seed, int[] order) {
    boolean tied = seed % 2 == 0;
    Scheme textbook = new Scheme(seed, order.length, tied);
    TextbookLoop.run(textbook, UNTIL, order);
    Forms.given = new Scheme(seed, order.length, tied);
    form.until(UNTIL).replications(1).run();

    List<Firing> expected = textbook.log;
    List<Firing> actual = Forms.given.log;
    assertWithMessage("seed %s", seed).that(sources(actual)).isEqualTo(sources(expected));
    int ties = 0;
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i).time()).isWithin(tied ? 0 : 1e-9).of(expected.get(i).time());
      ties += i > 0 && expected.get(i).time() == expected.get(i - 1).time() ? 1 : 0;
    }
    return ties;
  }

  private static List<Integer> sources(List<Firing> log) {
    return log.stream().map(Firing::source).toList();
  }
}
