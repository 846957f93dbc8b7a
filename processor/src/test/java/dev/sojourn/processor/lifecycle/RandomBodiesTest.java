package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The thread form runs the user's own method, so it is the oracle for the compiler. */
class RandomBodiesTest {
  private static final int CLASSES = 8;

  private static final String MODEL =
      """
      import java.util.List;
      import static java.lang.Math.min;

      @Model(until = 60)
      class M {
        static final int K = 2;
        int a = 1, b = 2, notes;
        long digest, seed = 1;
        int[] cells = {4, 3, 2, 1};
        List<Integer> items = List.of(8, 9);
        Sim sim;
        Signal bell;
        Resource desk;
        @Stock(capacity = 1) Store<Integer> shelf;
        Entity latest;

        @Source(dist = "exp", mean = 2) void ring() { bell.fire(); }
        @Source(dist = "exp", mean = 1) void disturb() { if (latest != null) sim.interrupt(latest, null); }
        @Metric double digest() { return digest >>> 12; }
        @Metric double notes() { return notes; }

        void note(int value) { notes++; digest = (digest * 31 + value) * 31 + Double.hashCode(sim.now()); }
        int next() { seed = seed * 6364136223846793005L + 1; note(0); return (int) (seed >>> 58); }
        boolean flip() { return next() % 2 == 0; }
        static double span(int value) { return (value & 3) * 0.5; }
        static Object maybe(int value) { return value % 3 == 0 ? "none" : value; }

        abstract class Base extends Entity {
          int c = 3, d = 4, fuel = 20;
          abstract void live();
          int pause(int x) { latest = this; hold(span(x)); return x + a++; }
          boolean use() {
            if (!tryAcquire(desk, 1)) return false;
            try { hold(0.5); return true; } finally { release(desk); }
          }
          @Lifecycle void run() {
            try { live(); } catch (Interrupted | IllegalStateException | ArithmeticException e) { note(-1); }
            note(c + d);
          }
        }
      """;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("sojourn.bodies", 4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothFormsGiveTheSameLogAndDigits(int seed) {
    Random random = new Random(seed);
    StringBuilder source = new StringBuilder(MODEL);
    for (int i = 0; i < CLASSES; i++) {
      String body = new RandomCode(random, 1, false).body(3);
      String helper = new RandomCode(random, 0, true).body(1);
      // Only a helper that waits is inlined; any other is called, so it cannot be private.
      String access = helper.contains("hold(") ? "private" : "";
      source.append(
          """
          @Source(dist = "exp", mean = 4, limit = 8) class E%d extends Base {
            void live() { %s }
            %s int help0(int y) { %s }
          }
          """
              .formatted(i, body, access, helper));
    }

    List<String> record = Forms.agree(source + "}");

    assertThat(record.stream().filter(line -> line.contains(".run ")).count()).isGreaterThan(100);
  }
}
