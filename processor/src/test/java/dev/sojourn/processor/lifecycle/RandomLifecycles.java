package dev.sojourn.processor.lifecycle;

import java.util.Random;

/** Writes a model {@code M} of random lifecycles. Its metric "digest" sums up all that they did. */
public final class RandomLifecycles {
  private static final int CLASSES = 6;
  private static final int HELPERS = 2;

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
        @Source(dist = "exp", mean = 5) void cancel() { if (latest != null) sim.abort(latest); }
        @Metric double digest() { return digest >>> 12; }
        @Metric double notes() { return notes; }

        void note(int value) { notes++; digest = (digest * 31 + value) * 31 + Double.hashCode(sim.now()); }
        int next() { seed = seed * 6364136223846793005L + 1; note(0); return (int) (seed >>> 58); }
        boolean flip() { return next() % 2 == 0; }
        static double span(int value) { return (value & 3) * 0.5; }
        static Object maybe(int value) { return value % 3 == 0 ? "none" : value; }

        interface Step { int apply(int x); }
        static int apply(int x, Step step) { return step.apply(x) + 1; }
        @SafeVarargs static <T> T last(Entity self, T... all) { for (T any : all) self.hold(0.25); return all[all.length - 1]; }

        interface Pacer { int pace(Entity self, int x); }
        record Steady(double time) implements Pacer { public int pace(Entity self, int x) { self.hold(time); return x; } }
        static class Hasty implements Pacer { public int pace(Entity self, int x) { return -x; } }
        private final Pacer[] pacers = {new Steady(0.75), new Hasty(), (self, x) -> bell.await(1) ? x : a,
            (self, x) -> new Stamp(self, x).x(), (self, x) -> new Cart(self, x).get(1), M::reflect};
        record Stamp(Entity self, int x) { Stamp { self.hold(span(x)); x += 1; } }
        class Cart extends java.util.ArrayList<Integer> { Cart(Entity self, int x) { super(List.of(x)); self.hold(0.25); add(a); } }
        static int reflect(Entity self, int x) {
          try { return (int) Steady.class.getMethod("pace", Entity.class, int.class).invoke(new Steady(0.5), self, x); }
          catch (ReflectiveOperationException e) { if (e.getCause() instanceof Error end) throw end; throw (RuntimeException) e.getCause(); }
        }

        private static class Pair { private final int sum; private Pair(int x, int y) { sum = 2 * x + y; } }
        class Lease implements AutoCloseable {
          private final Entity self;
          Lease(Entity self) { if (flip()) self.hold(0.25); this.self = self; }
          public void close() { note(5); self.hold(0.25); note(6); }
        }

        abstract class Base extends Entity {
          int c = 3, d = 4, fuel = 20;
          abstract void live();
          int pause(int x) { latest = this; hold(span(x)); return x + a++; }
          boolean use() {
            if (!tryAcquire(desk, 1)) return false;
            try { hold(0.5); return true; } finally { release(desk); }
          }
          boolean rung() { Pending<?> rung = bell.next(); return rung == sim.race(rung, sim.timer(1)); }
          @Lifecycle void run() {
            try { live(); } catch (Interrupted | IllegalStateException | ArithmeticException e) { note(-1); } finally { note(-2); }
            note(c + d);
          }
        }
      """;

  private RandomLifecycles() {}

  /** The source, without its import of {@code dev.sojourn.*}. */
  public static String model(int seed) {
    Random random = new Random(seed);
    StringBuilder source = new StringBuilder(MODEL);
    for (int i = 0; i < CLASSES; i++) {
      source.append(
          """
          @Source(dist = "exp", mean = 4, limit = 8) class E%d extends Base {
            void live() { %s }
            private int help0(int y) { %s }
            int help1(int y) { %s }
          }
          """
              .formatted(
                  i,
                  new RandomCode(random, HELPERS, false).body(3),
                  new RandomCode(random, HELPERS, true).body(1),
                  new RandomCode(random, HELPERS, true).body(1)));
    }
    return source + "}";
  }
}
